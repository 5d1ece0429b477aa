/** @param {number} count */
const number = (count) => count.toLocaleString('en');

const en = {
  intro: 'Nothing is added until you have seen how it was read. The file stays on this device.',
  helpTitle: 'What can be imported',
  help: [
    'A list with a row for each person: a name, and a civil or Hebrew date, with or without its year.',
    'Someone who is in your list already is not added again, and the whole import can be undone.',
  ],
  own: 'This is a spreadsheet that Luach made. The rows of each person become one entry again.',
  importAs: 'Import as',
  columns: { name: 'Names', surname: 'Surnames, if apart', note: 'Keep as a note' },
  none: 'None',
  /** @param {number} count */
  adar: (count) =>
    `Deaths in the Adar of a common year: ${number(count)}. In which Adar of a leap year are they kept?`,
  adarHint: 'You can change it afterwards for a family that keeps another custom.',
  previewTitle: 'What will be added',
  /** @type {Record<'fresh' | 'known' | 'repeated' | 'doubtful' | 'leftOut', (count: number) => string>} */
  counts: {
    fresh: (count) => `${number(count)} new`,
    known: (count) => `${number(count)} already in your list`,
    repeated: (count) => `${number(count)} repeated in the file`,
    doubtful: (count) => `${number(count)} marked for checking`,
    leftOut: (count) => `${number(count)} left out`,
  },
  /** @param {number} count */
  add: (count) => `Add ${number(count)} to my list`,
  /** @param {number} count */
  waiting: (count) =>
    `Rows that wait for an answer above, and are left out until then: ${number(count)}.`,
  daytime:
    'Where the list does not say, a civil date is taken as before sunset. The entry says so.',
  first: 'The first new entries',
  newColumns: ['Name', 'Read as', 'Next falls on', 'Note'],
  leftOut: 'Rows left out',
  leftOutColumns: ['Row', 'Name', 'Date', 'Why'],
  /** @param {number} count */
  andMore: (count) => `And ${number(count)} more.`,
  reasons: {
    noName: 'There is no name.',
    future: 'The date is in the future.',
    whichAdar: 'Say above in which Adar it is kept.',
    unclear:
      'This person’s rows do not point to one original date. Add it by hand, or restore a backup.',
    /** @param {string} date */
    differsFromList: (date) => `Your list has this person on ${date}, and that is kept.`,
    /** @param {number} row */
    differsFromRow: (row) => `Row ${row} gives this person another Hebrew date, and that is taken.`,
  },
};

/** @type {typeof en} */
const he = {
  intro: 'דבר לא נוסף לפני שתראו איך הקובץ נקרא. הקובץ נשאר במכשיר הזה.',
  helpTitle: 'מה אפשר לייבא',
  help: [
    'רשימה שיש בה שורה לכל אדם: שם, ותאריך לועזי או עברי, עם השנה או בלעדיה.',
    'מי שכבר נמצא ברשימה לא יתווסף שוב, ואפשר לבטל את הייבוא כולו.',
  ],
  own: 'זהו גיליון שנוצר בלוח. השורות של כל אדם יחזרו להיות רשומה אחת.',
  importAs: 'לייבא בתור',
  columns: { name: 'שמות', surname: 'שמות משפחה, אם בנפרד', note: 'לשמור כהערה' },
  none: 'אין',
  adar: (count) => `פטירות באדר של שנה פשוטה: ${number(count)}. באיזה אדר נוהגים בשנה מעוברת?`,
  adarHint: 'אפשר לשנות זאת אחר כך למשפחה שמנהגה אחר.',
  previewTitle: 'מה יתווסף',
  counts: {
    fresh: (count) => `חדשים: ${number(count)}`,
    known: (count) => `כבר ברשימה: ${number(count)}`,
    repeated: (count) => `כפולים בקובץ: ${number(count)}`,
    doubtful: (count) => `מסומנים לבדיקה: ${number(count)}`,
    leftOut: (count) => `לא ייכללו: ${number(count)}`,
  },
  add: (count) => `הוספת ${number(count)} לרשימה`,
  waiting: (count) => `שורות שממתינות לתשובה למעלה, ולא ייכללו בלעדיה: ${number(count)}.`,
  daytime: 'כשלא נאמר אחרת, תאריך לועזי נחשב כלפני השקיעה. הדבר מצוין ברשומה.',
  first: 'הרשומות החדשות הראשונות',
  newColumns: ['שם', 'נקרא כך', 'המועד הבא', 'הערה'],
  leftOut: 'שורות שלא ייכללו',
  leftOutColumns: ['שורה', 'שם', 'תאריך', 'הסיבה'],
  andMore: (count) => `ועוד ${number(count)}.`,
  reasons: {
    noName: 'חסר שם.',
    future: 'התאריך בעתיד.',
    whichAdar: 'ציינו למעלה באיזה אדר נוהגים.',
    unclear:
      'השורות של האדם הזה אינן מצביעות על תאריך מקורי אחד. הוסיפו אותו ידנית, או שחזרו מגיבוי.',
    differsFromList: (date) => `ברשימה שלכם התאריך הוא ${date}, והוא נשאר.`,
    differsFromRow: (row) => `בשורה ${row} יש לאותו אדם תאריך עברי אחר, והוא שנלקח.`,
  },
};

export const STRINGS = { en, he };
