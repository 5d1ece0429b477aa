/** @typedef {Record<string, any>} Details */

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
  /** By a LuachError's reason, or failing that its code. @type {Record<string, (details: Details) => string>} */
  errors: {
    AMBIGUOUS: () => 'Which did you mean?',
    NO_SUCH_DATE: () => 'There is no such date.',
    OUT_OF_RANGE: () => 'Check the year.',
    UNREADABLE: () => 'Write a day, a month and a year.',
    'no-such-day': ({ count }) => `That month has ${count} days.`,
    'no-such-month': ({ count }) => `That year has ${count} months.`,
    'common-year': () => 'That year has only one Adar.',
    'wrong-weekday': () => 'That date falls on another day of the week.',
    'dates-disagree': () => 'Those are two different days.',
    'no-year': () => 'The year is missing.',
    'no-day': () => 'The day is missing.',
    'unknown-word': ({ word, suggestion }) =>
      `Cannot read “${word}”.${suggestion ? ` Did you mean ${suggestion}?` : ''}`,
    'outside-between': () => 'That is far from today. Check the year, or confirm:',
  },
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
  errors: {
    AMBIGUOUS: () => 'לאיזה תאריך הכוונה?',
    NO_SUCH_DATE: () => 'אין תאריך כזה.',
    OUT_OF_RANGE: () => 'בדקו את השנה.',
    UNREADABLE: () => 'כתבו יום, חודש ושנה.',
    'no-such-day': ({ count }) => `בחודש הזה יש ${count} ימים.`,
    'no-such-month': ({ count }) => `בשנה הזאת יש ${count} חודשים.`,
    'common-year': () => 'בשנה הזאת יש אדר אחד בלבד.',
    'wrong-weekday': () => 'התאריך חל ביום אחר בשבוע.',
    'dates-disagree': () => 'אלה שני ימים שונים.',
    'no-year': () => 'חסרה השנה.',
    'no-day': () => 'חסר היום.',
    'unknown-word': ({ word, suggestion }) =>
      `המילה ״${word}״ אינה מוכרת.${suggestion ? ` אולי ${suggestion}?` : ''}`,
    'outside-between': () => 'התאריך רחוק מהיום. בדקו את השנה, או אשרו:',
  },
};
