// Dates, times and observances in the page's language.
import { formatHebrew, toHebrewNumeral } from 'luach-wasm';
import { useApp } from './context.js';

/** @import { CivilDate, HebrewDate, Locale, Parsha } from 'luach-wasm' */

const en = {
  intl: 'en-GB',
  inMonth: '',
  bce: 'BCE',
  ce: 'CE',
  julian: 'Julian',
  /** @param {number} day */
  day: (day) => `day\u00a0${day}`,
  intermediate: 'Chol HaMoed',
  /** @param {string} chanukah */
  firstCandle: (chanukah) => `Erev ${chanukah} (first candle)`,
  /** @param {string} eve */
  begins: (eve) => `Begins on the evening of ${eve}`,
  /** @param {string} zone */
  clock: (zone) => `${zone} time`,
  lateCandlesTitle: 'Candles: not before this time',
  portion: { en: 'Parashat', ashkenazi: 'Parshas', he: 'פרשת' },
  /** @param {number} day */
  omer: (day) => `Day ${day} of the Omer`,
  events: {
    candles: 'Candles',
    'late-candles': 'Candles after',
    havdalah: 'Havdalah',
    'fast-begins': 'Fast begins',
    'fast-ends': 'Fast ends',
  },
};

/** @type {typeof en} */
const he = {
  ...en,
  intl: 'he',
  inMonth: 'ב',
  bce: 'לפנה״ס',
  ce: 'לספירה',
  julian: 'יוליאני',
  // "יום ב׳" would read as Monday.
  day: (day) => `היום\u00a0ה${'ראשון שני שלישי רביעי חמישי שישי שביעי שמיני'.split(' ')[day - 1]}`,
  firstCandle: (chanukah) => `ערב ${chanukah} (נר ראשון)`,
  begins: (eve) =>
    eve.startsWith('יום שבת') ? `מתחיל במוצאי ${eve.slice('יום '.length)}` : `מתחיל ב${eve}, בערב`,
  clock: (zone) => `שעון ${zone}`,
  lateCandlesTitle: 'הדלקת נרות: לא לפני השעה הזאת',
  intermediate: 'חול המועד',
  omer: (day) => `${toHebrewNumeral(day)} בעומר`,
  events: {
    candles: 'הדלקת נרות',
    'late-candles': 'הדלקת נרות אחרי',
    havdalah: 'הבדלה',
    'fast-begins': 'תחילת הצום',
    'fast-ends': 'סוף הצום',
  },
};

const COUNTED_BY_DAY = ['rosh-hashanah', 'sukkot', 'chanukah', 'pesach'];

/** A zone has several names; this is Intl's. @param {string} [timeZone] */
const zoneId = (timeZone) => new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;

/** @param {Locale} locale */
function wordingFor(locale) {
  const t = locale === 'he' ? he : en;
  /** @type {(options: Intl.DateTimeFormatOptions, count: number, daysApart: number) => string[]} */
  const names = (options, count, daysApart) => {
    const format = new Intl.DateTimeFormat(t.intl, options);
    // 2024 began on a Monday.
    return Array.from({ length: count }, (_, index) =>
      format.format(new Date(2024, 0, 1 + index * daysApart)),
    );
  };
  const months = names({ month: 'long' }, 12, 31);
  const shortMonths = names({ month: 'short' }, 12, 31);
  const weekdays = names({ weekday: 'long' }, 7, 1);
  /** @type {Map<string, Intl.DateTimeFormat>} */
  const clocks = new Map();

  /** @param {number} year */
  const civilYear = (year) =>
    year < 1 ? `${1 - year} ${t.bce}` : year < 1000 ? `${year} ${t.ce}` : String(year);

  /** @param {CivilDate} date */
  const civil = ({ year, month, day, calendar }) =>
    `${day} ${t.inMonth}${months[month - 1]} ${civilYear(year)}${calendar === 'julian' ? ` (${t.julian})` : ''}`;

  /** @param {CivilDate} date */
  const civilLong = (date) => `${weekdays[date.dayOfWeek - 1]}, ${civil(date)}`;

  /** @param {HebrewDate} date */
  const hebrewWords = (date) => formatHebrew(date, { locale }).split(' ');

  return {
    months,
    shortMonths,
    /** From Monday. */
    weekdays,
    shortWeekdays: names({ weekday: 'short' }, 7, 1).map((name) => name.replace('יום ', '')),
    civilYear,
    civil,
    events: t.events,
    omer: t.omer,
    lateCandlesTitle: t.lateCandlesTitle,
    civilLong,
    /** @param {CivilDate} eve */
    begins: (eve) => t.begins(civilLong(eve)),
    /**
     * Its name, and its clock where that is not the device's.
     *
     * @param {{ name: string, timeZone: string }} place
     */
    place: ({ name, timeZone }) =>
      zoneId(timeZone) === zoneId()
        ? name
        : `${name} (${t.clock(timeZone.replace(/.*\//, '').replaceAll('_', ' '))})`,
    /** @param {HebrewDate} date */
    hebrew: (date) => formatHebrew(date, { locale }),
    /** @param {HebrewDate} date */
    hebrewMonth: (date) => hebrewWords(date).slice(1, -1).join(' ').slice(t.inMonth.length),
    /** @param {HebrewDate} date */
    hebrewYear: (date) => hebrewWords(date).slice(-1)[0],
    /** @param {number} day */
    hebrewDay: (day) => (locale === 'he' ? toHebrewNumeral(day) : String(day)),
    /** @param {import('./observances.js').Observance} holiday */
    holiday({ id, name, day, category }) {
      if (id === 'erev-chanukah') return t.firstCandle(name);
      const counted = COUNTED_BY_DAY.includes(id) || (id === 'shavuot' && day > 1);
      if (!counted) return name;
      return `${name}, ${t.day(day)}${category === 'intermediate' ? ` (${t.intermediate})` : ''}`;
    },
    /** @param {Parsha} reading */
    portion: ({ name, portions }) => (portions.length ? `${t.portion[locale]} ${name}` : name),
    /**
     * @param {Date | null} time
     * @param {string} timeZone
     */
    time(time, timeZone) {
      // English speakers differ over the 24-hour clock, and their browsers know which they use.
      const language =
        locale !== 'he' && navigator.language.startsWith('en') ? navigator.language : t.intl;
      const clock =
        clocks.get(timeZone) ?? new Intl.DateTimeFormat(language, { timeStyle: 'short', timeZone });
      clocks.set(timeZone, clock);
      return time ? clock.format(time) : '—';
    },
  };
}

/** @typedef {ReturnType<typeof wordingFor>} Wording */

/** @type {Partial<Record<Locale, Wording>>} */
const wordings = {};

export function useWording() {
  const { locale } = useApp();
  return (wordings[locale] ??= wordingFor(locale));
}
