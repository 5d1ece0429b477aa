const en = {
  steps: ['Previous year', 'This year', 'Next year'],
  year: 'Hebrew year',
  badYear: 'Give a Hebrew year from 1 to 999,999.',
  /** @param {string} year */
  title: (year) => `Why ${year} begins when it does`,
  /** @type {(weekday: string, time: string) => string} */
  molad: (weekday, time) =>
    `A year is meant to begin on the day of its molad, the mean new moon. This year’s falls on ${weekday} at ${time}.`,
  /** @param {string} weekday */
  evening: (weekday) => `From 6 pm, that counts as ${weekday}.`,
  /** @type {(time: string, parts: number) => string} */
  clock: (time, parts) => `${time} and ${parts} ${parts === 1 ? 'part' : 'parts'}`,
  none: 'None of the four rules that can postpone the year applies.',
  rules: {
    'molad-zaken': 'Molad zaken',
    'lo-adu': 'Lo ADU',
    gatarad: 'GaTaRaD',
    betutakpat: 'BeTUTaKPaT',
  },
  zones: {
    'molad-zaken': 'noon or later',
    'lo-adu': 'would begin on Sunday, Wednesday or Friday',
    gatarad: 'only in a common year',
    betutakpat: 'only after a leap year',
  },
  reasons: {
    'molad-zaken':
      'The molad is at noon or later, too late in the day, so the year waits for the next day.',
    'lo-adu':
      'The year may not begin on a Sunday, Wednesday or Friday, so it waits a day. This keeps Yom Kippur from touching Shabbat, and Hoshana Rabbah off it.',
    gatarad:
      'In a common year, a molad this late on a Tuesday would make the year 356 days long, one too many. Wednesday is not allowed, so the year waits for Thursday.',
    betutakpat:
      'After a leap year, a molad this late on a Monday would leave that year with 382 days, one too few. So the new year waits for Tuesday.',
  },
  /** @param {string} date */
  result: (date) => `So Rosh Hashanah is on ${date}.`,
  timeline: 'The week of the molad, with the times at which each rule postpones the year',
  moladMark: 'Molad',
  newYear: 'Rosh Hashanah',
  timelineNote:
    'Each day runs from 6 pm to 6 pm, Jerusalem mean time. A minute has 18 parts. A hollow zone is not in force this year.',
  type: 'One of 14 kinds of year',
  /** @type {(weekday: string, days: number, kind: string, keviyah: string) => string} */
  typeText: (weekday, days, kind, keviyah) =>
    `This year begins on a ${weekday} and has ${days} days: ${kind}. Its sign, the keviyah, is \u2067${keviyah}\u2069: letters for the first weekday, the length, and the weekday of Pesach.`,
  kinds: {
    deficient: 'Cheshvan and Kislev both have 29',
    regular: 'Cheshvan has 29 and Kislev 30',
    complete: 'Cheshvan and Kislev both have 30',
  },
  common: 'Common years',
  leap: 'Leap years',
  cycle: 'The 19-year cycle',
  /** @type {(place: number, cycle: number, leap: boolean) => string} */
  cycleText: (place, cycle, leap) =>
    `Seven years in each 19, shaded here, add a second Adar to keep Pesach in the spring. This is year ${place} of cycle ${cycle}: ${leap ? 'a leap year' : 'a common year'}.`,
  shemitah: 'It is a sabbatical (shemitah) year.',
  months: 'The months',
  columns: ['Month', 'Days', 'First day', 'Molad'],
  check: 'Check the calendar yourself',
  checkText:
    'The calendar repeats after 689,472 years. Your browser can work through every one of them, and check three theorems from David Russinoff’s “Properties of the Hebrew Calendar”.',
  start: 'Check all 689,472 years',
  stop: 'Stop',
  progress: 'Years checked',
  theorems: {
    lengths: 'A year has 353 to 355 days, or 383 to 385 in a leap year.',
    types: 'Only 14 kinds of year occur.',
    landau: 'Each month’s molad comes before the end of its first day.',
  },
  holds: 'Holds.',
  /** @param {number} year */
  fails: (year) => `Fails in the year ${year}.`,
  /** @type {(years: string, months: string) => string} */
  checked: (years, months) => `Checked ${years} years and ${months} months.`,
};

/** @type {typeof en} */
const he = {
  steps: ['השנה הקודמת', 'השנה', 'השנה הבאה'],
  year: 'שנה עברית',
  badYear: 'כתבו שנה עברית מ־1 עד 999,999.',
  title: (year) => `מתי מתחילה שנת ${year}, ולמה`,
  molad: (weekday, time) =>
    `השנה אמורה להתחיל ביום המולד, חידוש הלבנה הממוצע. השנה חל המולד ב${weekday} בשעה ${time}.`,
  evening: (weekday) => `משש בערב זה כבר ${weekday}.`,
  clock: (time, parts) => `${time} ${['וחלק אחד', 'ושני חלקים'][parts - 1] ?? `ו־${parts} חלקים`}`,
  none: 'אף אחת מארבע הדחיות אינה חלה.',
  rules: {
    'molad-zaken': 'מולד זקן',
    'lo-adu': 'לא אד״ו ראש',
    gatarad: 'גטר״ד',
    betutakpat: 'בטו״תקפט',
  },
  zones: {
    'molad-zaken': 'מחצות היום ואילך',
    'lo-adu': 'הייתה מתחילה ביום א׳, ד׳ או ו׳',
    gatarad: 'רק בשנה פשוטה',
    betutakpat: 'רק אחרי שנה מעוברת',
  },
  reasons: {
    'molad-zaken': 'המולד חל בחצות היום או אחריו, מאוחר מדי, ולכן השנה נדחית למחרת.',
    'lo-adu':
      'השנה אינה מתחילה ביום ראשון, רביעי או שישי, ולכן היא נדחית ביום. כך יום כיפור אינו צמוד לשבת, והושענא רבה אינו חל בה.',
    gatarad:
      'בשנה פשוטה, מולד מאוחר כל כך ביום שלישי היה מאריך את השנה ל־356 ימים, יום אחד יותר מדי. ביום רביעי אי אפשר, ולכן השנה נדחית ליום חמישי.',
    betutakpat:
      'אחרי שנה מעוברת, מולד מאוחר כל כך ביום שני היה מקצר אותה ל־382 ימים, יום אחד פחות מדי. לכן השנה החדשה נדחית ליום שלישי.',
  },
  result: (date) => `לכן ראש השנה חל ב${date}.`,
  timeline: 'שבוע המולד, והשעות שבהן חלה כל דחייה',
  moladMark: 'מולד',
  newYear: 'ראש השנה',
  timelineNote:
    'כל יום נמשך משש בערב עד שש בערב, לפי הזמן הממוצע של ירושלים. בדקה 18 חלקים. תחום חלול אינו בתוקף השנה.',
  type: 'אחד מ־14 סוגי שנים',
  typeText: (weekday, days, kind, keviyah) =>
    `השנה מתחילה ב${weekday} ויש בה ${days} ימים: ${kind}. סימן הקביעות שלה הוא ${keviyah}: יום ראש השנה, אורך השנה ויום הפסח.`,
  kinds: {
    deficient: 'חשוון וכסלו חסרים',
    regular: 'חשוון חסר וכסלו מלא',
    complete: 'חשוון וכסלו מלאים',
  },
  common: 'שנים פשוטות',
  leap: 'שנים מעוברות',
  cycle: 'מחזור 19 השנים',
  cycleText: (place, cycle, leap) =>
    `בשבע מכל 19 שנים, המודגשות כאן, מוסיפים אדר שני כדי שפסח יחול באביב. זו השנה ה־${place} במחזור ה־${cycle}: ${leap ? 'שנה מעוברת' : 'שנה פשוטה'}.`,
  shemitah: 'זו שנת שמיטה.',
  months: 'החודשים',
  columns: ['חודש', 'ימים', 'היום הראשון', 'מולד'],
  check: 'בדקו את הלוח בעצמכם',
  checkText:
    'הלוח חוזר על עצמו כעבור 689,472 שנים. הדפדפן יכול לעבור על כולן ולבדוק שלושה משפטים ממאמרו של דיוויד רוסינוף על תכונות הלוח העברי.',
  start: 'בדיקת כל 689,472 השנים',
  stop: 'עצירה',
  progress: 'שנים שנבדקו',
  theorems: {
    lengths: 'בשנה 353 עד 355 ימים, ובשנה מעוברת 383 עד 385.',
    types: 'יש רק 14 סוגי שנים.',
    landau: 'המולד של כל חודש חל לפני סוף יומו הראשון.',
  },
  holds: 'מתקיים.',
  fails: (year) => `נכשל בשנת ${year}.`,
  checked: (years, months) => `נבדקו ${years} שנים ו־${months} חודשים.`,
};

export const STRINGS = { en, he };
