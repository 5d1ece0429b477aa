// What the words of a heading say of its column.

/** @typedef {'death' | 'birth' | 'marriage'} LifeEvent */
/** @typedef {'day' | 'month' | 'year'} Part */

/** @type {[LifeEvent, RegExp][]} */
const EVENTS = [
  [
    'death',
    /death|died|deceased|pass(?:ed|ing)|[yj][aoh]+rt?[zs]eit|\bd ?o ?d\b|niftar|petira|פטירה|נפטר|י[אוה]+רצי|אזכרה|d[ée]c[èe]s|sterbe|todes|fallec/,
  ],
  ['birth', /birth|born|\bd ?o ?b\b|לידה|נולד|הולדת|naissance|geburt|nacimiento/],
  ['marriage', /marri|wedding|נישואי|חתונה/],
];

/** @type {[Part, RegExp][]} */
const PARTS = [
  ['month', /\b(?:month|mon|mo|mm|m|monat|mois|mes)\b|חודש/],
  ['year', /\b(?:year|yr|yyyy|yy|y|jahr|ann[ée]e|año)\b|(?<![א-ת])ה?שנ[הת](?![א-ת])/],
  ['day', /\b(?:day|dd|d|tag|jour|d[ií]a)\b|(?<![א-ת])ה?יום/],
];

/** DeathDay, death_day and "Death day" alike. @param {string} heading */
const wordsOf = (heading) =>
  heading
    .slice(0, 200)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_.\s]+/g, ' ')
    .toLowerCase();

/** @type {<T>(table: [T, RegExp][], heading: string) => T[]} */
const named = (table, heading) =>
  table.filter(([, words]) => words.test(wordsOf(heading))).map(([name]) => name);

/** @param {string} heading @returns {LifeEvent | undefined} */
export const eventNamed = (heading) => named(EVENTS, heading)[0];

/**
 * The one part of a date that a heading names: "Date (day/month/year)" names none.
 *
 * @param {string} heading
 * @returns {Part | undefined}
 */
export function partNamed(heading) {
  const parts = named(PARTS, heading.replace(/(?:of|in) (?:the )?month|בחודש/i, ''));
  return parts.length === 1 ? parts[0] : undefined;
}

/** @param {string} heading */
export const namesDate = (heading) =>
  /date|datum|fecha|תאריך/i.test(heading) ||
  (Boolean(eventNamed(heading)) && !/name|deceased|place|שם|הנפטר|מקום/i.test(heading));

/** @param {string} heading */
export const namesSunset = (heading) =>
  /sun ?set|sundown|\bdark\b|night|evening|sh?e?'?kia|שקיע|צאת הכוכבים|לילה|(?<![א-ת])ב?ערב(?![א-ת])/.test(
    wordsOf(heading),
  );

/** @param {string} heading */
export const namesTime = (heading) =>
  /\b(?:time|hour|zeit|heure|hora)\b|שע[הת]|זמן/.test(wordsOf(heading));

/** @param {string} heading */
export const namesJulian = (heading) => /julian|old style|\bo s\b|יוליאני/.test(wordsOf(heading));

/** @param {string} heading */
export const namesCalendar = (heading) => namesJulian(heading) || /calendar|לוח/i.test(heading);

/** @param {string} heading */
export const namesRemarks = (heading) => /note|remark|comment|הער[הו]/i.test(heading);
