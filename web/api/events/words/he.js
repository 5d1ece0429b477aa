/** @type {(count: number, one: string, many: string) => string} */
const counted = (count, one, many) =>
  count === 1 ? `${one} אחד` : `${count === 2 ? 'שני' : count} ${many}`;

/** "And" joins a word, but needs a hyphen before a digit. @param {string} text */
const and = (text) => ` ו${/^\d/.test(text) ? '־' : ''}${text}`;

/** "יום ב׳" would read as Monday. */
const ORDINALS = ['ראשון', 'שני', 'שלישי', 'רביעי', 'חמישי', 'שישי', 'שביעי', 'שמיני'];

/** @type {typeof import('./en.js').en} */
export const he = {
  shabbat: 'שבת',
  portion: 'פרשת ',
  and: ' ו',
  day: (day) => `, היום ה${ORDINALS[day - 1]}`,
  intermediate: ' (חול המועד)',
  approximate: ' (בקירוב)',
  timed: ['הדלקת נרות', 'הבדלה', 'תחילת הצום', 'סוף הצום', 'חנוכה: '],
  lateCandles: 'הדלקת נרות (לא לפני)',
  shabbatEnds: 'צאת השבת (הבדלה אחרי הצום)',
  candles: (count) => `נר ${ORDINALS[count - 1]}`,
  eat: 'סוף זמן אכילת חמץ',
  burn: 'סוף זמן שריפת חמץ',
  omer(count, weeks, days) {
    const rest = days ? and(counted(days, 'יום', 'ימים')) : '';
    const inWeeks = weeks ? ` (${counted(weeks, 'שבוע', 'שבועות')}${rest})` : '';
    return `${counted(count, 'יום', 'ימים')} לעומר${inWeeks}`;
  },
  molad: (month, clock, parts) =>
    `מולד ${month}: ${clock}${parts ? and(counted(parts, 'חלק', 'חלקים')) : ''}`,
  levana: ['תחילת זמן קידוש לבנה', 'סוף זמן קידוש לבנה'],
  tekufah: 'תקופת ',
  cycles: ['דף יומי', 'ירושלמי יומי', 'משנה יומית', 'נ״ך יומי', 'תהילים'],
  // prettier-ignore
  lesser: [
    'יזכור', 'עירוב תבשילין', 'אסרו חג', 'יום כיפור קטן', 'תענית בה״ב',
    'ערב חנוכה (נר ראשון)', 'ערב פורים', 'ערב תשעה באב', 'ערב שמיני עצרת', 'ערב שביעי של פסח',
    'יום העלייה (ציון ממלכתי)', 'יום הזיכרון ליצחק רבין', 'יום בן־גוריון', 'יום הלשון העברית', 'יום המשפחה',
    'יום הרצל', 'יום ז׳בוטינסקי',
  ],
};
