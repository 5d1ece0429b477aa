// The package's messages are in English. These are the reasons that a typed date can meet.

/** @type {[RegExp, (found: string) => string][]} */
const REASONS = [
  [/has (\d+) days/, (days) => `בחודש הזה יש ${days} ימים.`],
  [/has (\d+) months/, (months) => `בשנה יש ${months} חודשים.`],
  [/is a common year/, () => 'זו שנה פשוטה, ויש בה אדר אחד בלבד.'],
  [/, not a \w+day$/, () => 'הוא אינו חל ביום השבוע שנכתב.'],
  [
    /^Cannot read "(.*)"(?:\. Did you| as part)/,
    (word) => `המילה ״${word.replaceAll('\\', '')}״ אינה מוכרת.`,
  ],
  [/as one day, month and year|year is missing/, () => ''],
];

/**
 * @param {string} message
 * @returns {string | undefined} none for a message that is not known here
 */
export function reasonInHebrew(message) {
  for (const [pattern, reason] of REASONS) {
    const match = pattern.exec(message);
    if (match) return reason(match[1]);
  }
  return undefined;
}
