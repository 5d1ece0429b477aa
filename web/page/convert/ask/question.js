// Parts what was typed into what is asked about and when.

const OPENING = /^(when('s|’s| is| was| does)?|what (day|date) is|מתי( חל| יוצא)?) /i;
const FILLER = /^(the|next|this|חג) | (start|begin|fall|הבא|הבאה|הקרוב|הקרובה)$/i;
const BEFORE_YEAR = / (in|of|שנת|בשנת)$/i;

/** @type {[RegExp, number][]} */
const YEARS_FROM_NOW = [
  [/ (this year|השנה הזאת|(?<!ראש )השנה)$/i, 0],
  [/ (next year|ב?שנה הבאה)$/i, 1],
  [/ (last year|ב?שנה שעברה)$/i, -1],
];

/** Digits, or letters that are marked as a number or begin as today's years do. */
const YEAR = /^(\d+|[א-ת'׳]+["״][א-ת]|ה?ת[רשת][א-צ]{0,2})$/;

/**
 * @param {string} text
 * @returns {{ subject: string, year?: string, yearsFromNow?: number }}
 */
export function splitQuestion(text) {
  const whole = text
    .replace(/[\s?]+/g, ' ')
    .trim()
    .replace(OPENING, '');
  /** @param {string} words */
  const bare = (words) => words.replace(BEFORE_YEAR, '').replace(FILLER, '').replace(FILLER, '');

  for (const [pattern, yearsFromNow] of YEARS_FROM_NOW) {
    if (pattern.test(whole)) return { subject: bare(whole.replace(pattern, '')), yearsFromNow };
  }
  const [, before, last] = /^(.+?),? (\S+)$/.exec(whole) ?? [];
  return last && YEAR.test(last) ? { subject: bare(before), year: last } : { subject: bare(whole) };
}
