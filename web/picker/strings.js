/** @import { LuachError } from 'luach-wasm/js' */

export const en = {
  open: 'Choose a date',
  previous: 'Previous month',
  next: 'Next month',
  month: 'Month',
  year: 'Year',
  today: 'Today',
  byHebrew: 'Hebrew months',
  byCivil: 'Civil months',
  close: 'Close',
  missing: 'Give a date.',
  early: 'The earliest date is',
  late: 'The latest date is',
  which: 'Which did you mean?',
  confirm: 'Check the year, or confirm:',
  /** Why a text is no date. The package's own messages are in English. @param {LuachError} error */
  explain: ({ message }) => message,
};

/** @type {typeof en} */
export const he = {
  open: 'בחירת תאריך',
  previous: 'החודש הקודם',
  next: 'החודש הבא',
  month: 'חודש',
  year: 'שנה',
  today: 'היום',
  byHebrew: 'לוח עברי',
  byCivil: 'לוח לועזי',
  close: 'סגירה',
  missing: 'כתבו תאריך.',
  early: 'התאריך המוקדם ביותר הוא',
  late: 'התאריך המאוחר ביותר הוא',
  which: 'לאיזה תאריך הכוונה?',
  confirm: 'בדקו את השנה, או אשרו:',
  explain({ code, reason, details: { count, word } }) {
    /** @type {Partial<Record<typeof reason, string>>} */
    const reasons = {
      'no-such-day': `בחודש הזה יש ${count} ימים.`,
      'no-such-month': `בשנה הזאת יש ${count} חודשים.`,
      'common-year': 'בשנה הזאת יש אדר אחד בלבד.',
      'wrong-weekday': 'התאריך חל ביום אחר בשבוע.',
      'dates-disagree': 'אלה שני ימים שונים.',
      'no-year': 'חסרה השנה.',
      'no-day': 'חסר היום.',
      'unknown-word': `המילה ״${word}״ אינה מוכרת.`,
    };
    return reasons[reason] ?? (code === 'UNREADABLE' ? 'כתבו יום, חודש ושנה.' : 'אין תאריך כזה.');
  },
};
