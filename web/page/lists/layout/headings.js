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

const SUNSET = /^(?:sunset|sundown|dark|nightfall|sh?e?'?kiah?|ה?שקיע[הת]|הכוכבים)$/;
const SIDE = /^(?:after|before|post|pre|אחרי|לאחר|אחר|לפני)$/;
const NIGHT = /^(?:night|nighttime|evening|eve|pm|ב?לילה|ב?ערב)$/;
const CALENDAR =
  /^(?:hebrew|heb|jewish|civil|english|eng|secular|gregorian|julian|ה?(?:עברי|לועזי)ת?)$/;
const FILLER = /^(?:of|the|in|at|or|is|was|date|time|am|yes|no|n|תאריך|או|האם|כן|לא|החמה|צאת)$/;

/** @param {string} heading */
const wordListOf = (heading) =>
  wordsOf(heading)
    .replace(/sun[ -](?=set|down)/, 'sun')
    .match(/[\p{L}']+/gu) ?? [];

/**
 * The words that make a heading about something else: "joined" in "Year joined".
 *
 * @param {string} heading
 */
export const subjectOf = (heading) =>
  wordListOf(heading)
    .filter((word) => ![SUNSET, SIDE, NIGHT, CALENDAR, FILLER].some((words) => words.test(word)))
    .filter((word) => !eventNamed(word) && !partNamed(word))
    .join(' ');

/** "After sunset?" and "Night" do; "Sunset Hills plot" and "Evening phone" do not. @param {string} heading */
export function namesSunset(heading) {
  const has = (/** @type {RegExp} */ words) => wordListOf(heading).some((word) => words.test(word));
  return (has(SUNSET) && has(SIDE)) || ((has(SUNSET) || has(NIGHT)) && !subjectOf(heading));
}

/** @param {string} heading */
export const namesTime = (heading) =>
  /\b(?:time|hour|zeit|heure|hora)\b|שע[הת]|זמן/.test(wordsOf(heading));

/** Its times are not those of a birth or a death. @param {string} heading */
export const namesGathering = (heading) =>
  /funeral|burial|service|visit|candle|לוו?יה|קבורה|תפילה|נרות/i.test(heading);

/** @param {string} heading */
export const namesHebrew = (heading) => /\bheb|jewish|עברי/.test(wordsOf(heading));

/** @param {string} heading */
export const namesJulian = (heading) =>
  /julian|old style|\bo s\b|יוליאני/.test(wordsOf(heading)) &&
  !/gregorian|new style|גרגוריאני/i.test(heading);

/** @param {string} heading */
export const namesCalendar = (heading) => /calendar|julian|style|לוח|יוליאני/i.test(heading);

/** @param {string} heading */
export const namesRemarks = (heading) => /note|remark|comment|הער[הו]/i.test(heading);
