/** @import { Reason } from './convert.js' */
/** @import { RefusalCode } from './read/refusal.js' */

/** @param {number} count */
const number = (count) => count.toLocaleString('en');
/** @param {number} count */
const rows = (count) => (count === 1 ? '1 row' : `${number(count)} rows`);
/** @param {number} count */
const shurot = (count) => (count === 1 ? 'שורה אחת' : `${number(count)} שורות`);

/** @typedef {(cell: string, row: number) => string} AboutCell */

const en = {
  title: 'Convert a list of dates',
  intro: 'From civil dates to Hebrew ones, or back. The list stays on this device.',
  inputTitle: 'Your list',
  paste: 'Paste rows from a spreadsheet, or type one date on each line',
  sample: 'Sarah\t24 March 2024\nDavid\t1985-11-03',
  longPaste: 'Pasted rows (too many to show here)',
  choose: 'Choose a file',
  chooseAnother: 'Choose another file',
  formats: 'or drop one here: Excel (.xlsx), CSV or TSV',
  oneFile: 'Drop one file at a time.',
  remove: 'Remove',
  stop: 'Stop',
  steps: { reading: 'Reading…', converting: 'Converting…' },
  helpTitle: 'How it works',
  help: [
    'Luach finds the column of dates, written as “24/03/2024”, “March\u00a024,\u00a02024”, “14\u00a0Adar\u00a0II\u00a05784” or in many other ways.',
    'Where a date could mean two things, it asks you.',
    'You get your list back with the converted dates beside it, as a CSV file that opens in Excel or any spreadsheet.',
  ],

  readingTitle: 'How it was read',
  sheet: 'Sheet',
  column: 'Date column',
  direction: 'Convert',
  directions: { toHebrew: 'Civil to Hebrew', toCivil: 'Hebrew to civil', both: 'Both ways' },
  headerRow: 'Headings',
  noHeader: 'No headings',
  row: 'Row',
  separator: 'Between columns',
  separators: { '\t': 'Tab', ',': 'Comma', ';': 'Semicolon', '|': 'Vertical bar' },
  encoding: 'Text encoding',
  encodings: {
    'utf-8': 'Unicode (UTF-8)',
    'utf-16le': 'Unicode (UTF-16)',
    'utf-16be': 'Unicode (UTF-16 BE)',
    'windows-1255': 'Hebrew (Windows)',
    'windows-1252': 'Western (Windows)',
    'windows-1250': 'Central European (Windows)',
    'windows-1251': 'Cyrillic (Windows)',
    macintosh: 'Western (Mac)',
  },
  /** @param {string} sample */
  checkLetters: (sample) =>
    `Does “${sample}” look right? If not, choose another text encoding above.`,
  /** @param {string} sample */
  lossy: (sample) =>
    `Some letters could not be read, as in “${sample}”. Choose another text encoding above, or save the file again as “CSV UTF-8”.`,

  /** @type {AboutCell} */
  inRow: (cell, row) => `${cell} in row ${row}`,
  /** @type {AboutCell} */
  askOrder: (cell, row) => `Row ${row} has ${cell}. Which comes first?`,
  orders: {
    dmy: 'The day',
    mdy: 'The month',
    ymd: 'The year',
    each: 'It varies: convert only the dates that are certain',
  },
  /** @type {(day: number, month: string) => string} */
  dayOfMonth: (day, month) => `${day} ${month}`,
  unsettled: 'No date in the column settles this. Your answer applies to all of them.',
  /** @param {string} evidence */
  settledBy: (evidence) => `Only one order fits the whole column, because of ${evidence}.`,
  /** @param {string} evidence */
  mixed: (evidence) => `No one order fits the whole column: ${evidence}.`,
  /** @type {AboutCell} */
  askCentury: (cell, row) => `Row ${row} has ${cell}, with a two-digit year. When are such dates?`,
  centuries: {
    past: 'In the last hundred years',
    around: 'Some are in the future',
    twentieth: 'All in the 1900s',
    twentyFirst: 'All in the 2000s',
  },
  /** @type {AboutCell} */
  askAdar: (cell, row) => `Row ${row} has ${cell}, in a year with two Adars. Which is meant?`,
  adars: { first: 'Adar I', second: 'Adar II (the month of Purim)' },
  /** @type {AboutCell} */
  askEpoch: (cell, row) =>
    `Row ${row} has the number ${cell}. Is it a date that a spreadsheet saved as a number?`,
  epochs: {
    1900: 'Yes, from Excel, Google Sheets or LibreOffice',
    1904: 'Yes, from old Excel for Mac (counted from 1904)',
  },
  epochHint: 'If such numbers are not dates, leave this unanswered.',

  /** @type {(count: number, all: number) => string} */
  converted: (count, all) => `${number(count)} of ${rows(all)} converted`,
  /** @param {number} count */
  waiting: (count) => `${rows(count)} cannot be converted without an answer above.`,
  /** @param {number} count */
  notRead: (count) => `${rows(count)} could not be converted, and will be kept with the reason.`,
  /** @param {number} count */
  toCheck: (count) => `${rows(count)} converted, but worth checking.`,
  nothingConverted:
    'Check that the right date column is chosen above. Each date needs a cell of its own, with its day, month and year.',
  onlyHeadings:
    'There are no rows under the headings. If that row is a date, choose “No headings” above.',
  oneSheet: 'Only the chosen sheet is converted and downloaded.',
  daytime:
    'These are the Hebrew dates by day, and times are ignored. What happened after sunset belongs to the next Hebrew date.',
  eveningBefore: 'Each Hebrew date begins at sunset on the evening before the civil date shown.',
  download: 'Download CSV',
  preview: 'First rows',
  notes: 'Rows to look at',
  notConverted: 'Not converted',
  /** @param {number} count */
  moreNotes: (count) => `And ${number(count)} more. Each has its note in the downloaded file.`,
  headings: {
    civil: 'Civil date',
    hebrew: 'Hebrew date',
    hebrewLetters: 'In Hebrew',
    weekday: 'Weekday',
    note: 'Note',
  },
  /** @type {Record<Reason, string>} */
  reasons: {
    NO_DATE: 'The date is missing.',
    UNREADABLE: 'Not read as a date.',
    NO_SUCH_DATE: 'There is no such date.',
    WRONG_WEEKDAY: 'The weekday does not match the date.',
    OUT_OF_RANGE: 'The date is outside the calendar.',
    NUMBER: 'A number alone is not a date: it needs a day, a month and a year.',
    OTHER_ORDER: 'The day and month are not in the order chosen.',
    WHICH_ORDER: 'It is not clear which number is the day and which the month.',
    WHICH_CENTURY: 'The year has two digits, and its century is not known.',
    WHICH_ADAR: 'That year has two Adars, and it is not clear which is meant.',
    WHICH_EPOCH: 'A number, which may be a spreadsheet’s date.',
    ALREADY_HEBREW: 'Already a Hebrew date.',
    ALREADY_CIVIL: 'Already a civil date.',
    UNUSUAL_YEAR: 'The year is unusual: check it for a slip.',
    MAYBE_JULIAN:
      'The civil date is Gregorian here, but records this old may use the Julian calendar.',
    STRAY_QUOTE: 'A quotation mark is not closed: check that the cells are in their columns.',
    EXTRA_CELLS: 'More cells than other rows: check that they are in their columns.',
  },

  /** @type {Record<RefusalCode, string>} */
  refusals: {
    EMPTY: 'There is nothing in this list: all its rows are empty.',
    TOO_BIG: 'This is over 100 MB, the most that Luach reads. Split it into smaller files.',
    TOO_BIG_UNPACKED:
      'This workbook unpacks to over 100 MB, the most that Luach reads. Save the sheet as CSV, or split it.',
    TOO_MANY_CELLS:
      'This table is too large: Luach reads up to 5 million rows, 16,384 columns and 50 million cells. Delete unused rows and columns, or split it.',
    OLD_OR_LOCKED:
      'This is an old Office file (such as .xls), or one with a password. Open it and save it as .xlsx or CSV, with no password.',
    OTHER_ZIP:
      'This is not an .xlsx workbook: it may be an .ods, Numbers, Word or zip file. Open it and save the table as .xlsx or CSV.',
    DAMAGED:
      'This workbook is damaged or incomplete. Open it in a spreadsheet and save it again, as .xlsx or CSV.',
    MARKUP:
      'This is a web page, XML or rich text, whatever its name says. Open it in a spreadsheet and save it as .xlsx or CSV.',
    NOT_TEXT:
      'This is not a table: it may be a picture or a PDF. Choose an .xlsx, CSV or TSV file.',
    UNAVAILABLE:
      'The file could not be opened. It may be a folder, or have been moved or changed. Choose it again.',
  },
  failed: 'The list could not be converted. If you are offline, connect and try again.',
  retry: 'Try again',
};

/** @type {typeof en} */
const he = {
  title: 'המרת רשימת תאריכים',
  intro: 'מתאריך לועזי לעברי, ולהפך. הרשימה נשארת במכשיר הזה.',
  inputTitle: 'הרשימה שלכם',
  paste: 'הדביקו שורות מגיליון, או הקלידו תאריך אחד בכל שורה',
  sample: 'שרה\t24 במרץ 2024\nדוד\tי״ט בחשוון תשמ״ו',
  longPaste: 'שורות שהודבקו (רבות מכדי להציגן כאן)',
  choose: 'בחירת קובץ',
  chooseAnother: 'בחירת קובץ אחר',
  formats: 'או גררו לכאן קובץ אקסל (xlsx),‏ CSV או TSV',
  oneFile: 'גררו קובץ אחד בכל פעם.',
  remove: 'הסרה',
  stop: 'עצירה',
  steps: { reading: 'בקריאה…', converting: 'בהמרה…' },
  helpTitle: 'איך זה עובד',
  help: [
    'הלוח מוצא את עמודת התאריכים. אפשר לכתוב 24/03/2024, י״ד באדר ב׳ תשפ״ד, ובדרכים רבות אחרות.',
    'כשאפשר להבין תאריך בשתי דרכים, הלוח שואל אתכם.',
    'הרשימה חוזרת אליכם ולצידה התאריכים המומרים, בקובץ CSV שנפתח באקסל ובכל גיליון אלקטרוני.',
  ],

  readingTitle: 'איך הרשימה נקראה',
  sheet: 'גיליון',
  column: 'עמודת התאריך',
  direction: 'כיוון ההמרה',
  directions: { toHebrew: 'מלועזי לעברי', toCivil: 'מעברי ללועזי', both: 'בשני הכיוונים' },
  headerRow: 'כותרות',
  noHeader: 'אין כותרות',
  row: 'שורה',
  separator: 'בין העמודות',
  separators: { '\t': 'טאב', ',': 'פסיק', ';': 'נקודה ופסיק', '|': 'קו אנכי' },
  encoding: 'קידוד הטקסט',
  encodings: {
    'utf-8': 'יוניקוד (UTF-8)',
    'utf-16le': 'יוניקוד (UTF-16)',
    'utf-16be': 'יוניקוד (UTF-16 BE)',
    'windows-1255': 'עברית (Windows)',
    'windows-1252': 'מערב אירופה (Windows)',
    'windows-1250': 'מרכז אירופה (Windows)',
    'windows-1251': 'קירילית (Windows)',
    macintosh: 'מערב אירופה (Mac)',
  },
  checkLetters: (sample) => `האם ״${sample}״ נראה תקין? אם לא, בחרו למעלה קידוד אחר.`,
  lossy: (sample) =>
    `חלק מהאותיות לא נקראו, למשל ״${sample}״. בחרו למעלה קידוד אחר, או שמרו את הקובץ מחדש בתבנית CSV UTF-8.`,

  inRow: (cell, row) => `${cell} בשורה ${row}`,
  askOrder: (cell, row) => `בשורה ${row} כתוב ${cell}. מה הסדר?`,
  orders: {
    dmy: 'קודם היום',
    mdy: 'קודם החודש',
    ymd: 'קודם השנה',
    each: 'הסדר משתנה: להמיר רק תאריכים ודאיים',
  },
  dayOfMonth: (day, month) => `${day} ב${month}`,
  unsettled: 'אף תאריך בעמודה אינו מכריע. התשובה תחול על כולם.',
  settledBy: (evidence) => `רק סדר אחד מתאים לכל העמודה, בגלל ${evidence}.`,
  mixed: (evidence) => `אין סדר אחד שמתאים לכל העמודה: ${evidence}.`,
  askCentury: (cell, row) => `בשורה ${row} כתוב ${cell}, והשנה בשתי ספרות. מתי חלים תאריכים כאלה?`,
  centuries: {
    past: 'במאה השנים האחרונות',
    around: 'חלקם בעתיד',
    twentieth: 'כולם במאה העשרים',
    twentyFirst: 'כולם בשנות האלפיים',
  },
  askAdar: (cell, row) => `בשורה ${row} כתוב ${cell}, והשנה מעוברת. לאיזה אדר הכוונה?`,
  adars: { first: 'אדר א׳', second: 'אדר ב׳ (החודש של פורים)' },
  askEpoch: (cell, row) => `בשורה ${row} כתוב המספר ${cell}. האם זה תאריך שגיליון שמר כמספר?`,
  epochs: {
    1900: 'כן, מאקסל, מ־Google Sheets או מ־LibreOffice',
    1904: 'כן, מאקסל ישן למק (ספירה משנת 1904)',
  },
  epochHint: 'אם המספרים האלה אינם תאריכים, אין צורך לענות.',

  converted: (count, all) => `הומרו ${number(count)} מתוך ${shurot(all)}`,
  waiting: (count) => `אי אפשר להמיר ${shurot(count)} בלי תשובה למעלה.`,
  notRead: (count) => `לא הצלחנו להמיר ${shurot(count)}. הכול נשאר בקובץ, בצירוף הסיבה.`,
  toCheck: (count) => `כדאי לבדוק את ההמרה של ${shurot(count)}.`,
  nothingConverted:
    'בדקו שנבחרה למעלה עמודת התאריך הנכונה. כל תאריך צריך תא משלו, ובו יום, חודש ושנה.',
  onlyHeadings: 'אין שורות מתחת לכותרות. אם השורה הזאת היא תאריך, בחרו למעלה ״אין כותרות״.',
  oneSheet: 'רק הגיליון שנבחר מומר ונשמר בקובץ.',
  daytime:
    'אלה התאריכים העבריים בשעות היום, בלי להתחשב בשעה. מה שאירע אחרי השקיעה שייך לתאריך העברי הבא.',
  eveningBefore: 'כל תאריך עברי מתחיל בשקיעה, בערב שלפני התאריך הלועזי המוצג.',
  download: 'הורדת CSV',
  preview: 'השורות הראשונות',
  notes: 'שורות לבדיקה',
  notConverted: 'לא הומר',
  moreNotes: (count) => `ועוד ${shurot(count)}. כל ההערות נמצאות בקובץ להורדה.`,
  headings: {
    civil: 'תאריך לועזי',
    hebrew: 'תאריך עברי באנגלית',
    hebrewLetters: 'תאריך עברי',
    weekday: 'יום בשבוע',
    note: 'הערה',
  },
  reasons: {
    NO_DATE: 'התאריך חסר.',
    UNREADABLE: 'לא נקרא כתאריך: צריך יום, חודש ושנה, בלי מילים נוספות.',
    NO_SUCH_DATE: 'אין תאריך כזה: היום או החודש אינם קיימים באותה שנה.',
    WRONG_WEEKDAY: 'היום בשבוע אינו מתאים לתאריך.',
    OUT_OF_RANGE: 'התאריך מחוץ לטווח הלוח.',
    NUMBER: 'מספר לבדו אינו תאריך: צריך יום, חודש ושנה.',
    OTHER_ORDER: 'היום והחודש אינם בסדר שנבחר.',
    WHICH_ORDER: 'לא ברור איזה מספר הוא היום ואיזה החודש.',
    WHICH_CENTURY: 'השנה כתובה בשתי ספרות, והמאה אינה ידועה.',
    WHICH_ADAR: 'השנה מעוברת, ולא ברור לאיזה אדר הכוונה.',
    WHICH_EPOCH: 'מספר, שאולי הוא תאריך של גיליון אלקטרוני.',
    ALREADY_HEBREW: 'זה כבר תאריך עברי.',
    ALREADY_CIVIL: 'זה כבר תאריך לועזי.',
    UNUSUAL_YEAR: 'השנה חריגה: בדקו שאין בה טעות.',
    MAYBE_JULIAN:
      'התאריך הלועזי כאן גרגוריאני, אך רישומים ישנים כאלה עשויים להיות לפי הלוח היוליאני.',
    STRAY_QUOTE: 'מירכאות לא נסגרו: בדקו שכל תא נמצא בעמודה שלו.',
    EXTRA_CELLS: 'יש כאן יותר תאים מבשורות אחרות: בדקו שכל תא נמצא בעמודה שלו.',
  },

  refusals: {
    EMPTY: 'אין דבר ברשימה הזאת: כל השורות ריקות.',
    TOO_BIG: 'הלוח קורא עד 100 מגה־בייט, והרשימה גדולה יותר. חלקו אותה לקבצים קטנים.',
    TOO_BIG_UNPACKED:
      'הלוח קורא עד 100 מגה־בייט, ותוכן החוברת גדול יותר. שמרו את הגיליון כ־CSV, או חלקו אותו.',
    TOO_MANY_CELLS:
      'הטבלה גדולה מדי: הלוח קורא עד 5 מיליון שורות, 16,384 עמודות ו־50 מיליון תאים. מחקו שורות ועמודות מיותרות, או חלקו אותה.',
    OLD_OR_LOCKED:
      'זה קובץ אופיס ישן (כגון xls) או קובץ מוגן בסיסמה. פתחו אותו ושמרו כ־xlsx או כ־CSV, בלי סיסמה.',
    OTHER_ZIP:
      'זו אינה חוברת xlsx: אולי זה קובץ ods,‏ Numbers,‏ Word או zip. פתחו אותו ושמרו את הטבלה כ־xlsx או כ־CSV.',
    DAMAGED: 'החוברת פגומה או חסרה. פתחו אותה בגיליון אלקטרוני ושמרו מחדש, כ־xlsx או כ־CSV.',
    MARKUP:
      'זה דף אינטרנט, XML או טקסט מעוצב, גם אם שמו אחר. פתחו אותו בגיליון אלקטרוני ושמרו כ־xlsx או כ־CSV.',
    NOT_TEXT: 'זו אינה טבלה: אולי זו תמונה או קובץ PDF. בחרו קובץ xlsx,‏ CSV או TSV.',
    UNAVAILABLE: 'אי אפשר לפתוח את הקובץ. אולי זו תיקייה, או שהוא הועבר או השתנה. בחרו אותו שוב.',
  },
  failed: 'לא הצלחנו להמיר את הרשימה. אם אין חיבור לרשת, התחברו ונסו שוב.',
  retry: 'ניסיון נוסף',
};

export const STRINGS = { en, he };
