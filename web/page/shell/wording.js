// Dates, times and observances in the page's language.
import { formatHebrew, toHebrewNumeral } from 'luach-wasm';
import { zoneCity } from '../places/zones.js';
import { useApp } from './context.js';

/** @import { CivilDate, HebrewDate, Locale, Parsha } from 'luach-wasm' */

const en = {
  intl: 'en-GB',
  inMonth: '',
  dash: '–',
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
  // The mark keeps the earlier of two numbers on the right.
  dash: '\u200f–',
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

/** Whether the browser's language writes "December 20". */
function putsMonthFirst() {
  const format = new Intl.DateTimeFormat(navigator.language, { month: 'long', day: 'numeric' });
  const parts = format.formatToParts().map(({ type }) => type);
  return parts.indexOf('month') < parts.indexOf('day');
}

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
  const shortWeekdays = names({ weekday: 'short' }, 7, 1).map((name) => name.replace('יום ', ''));
  /** @type {Map<string, Intl.DateTimeFormat>} */
  const clocks = new Map();

  /** @param {number} year */
  const civilYear = (year) =>
    year < 1 ? `${1 - year} ${t.bce}` : year < 1000 ? `${year} ${t.ce}` : String(year);

  // Intl writes neither Julian dates nor all of the calendar's years, so only its order is used.
  const monthFirst = locale !== 'he' && putsMonthFirst();
  const comma = monthFirst ? ',' : '';

  /** @type {(day: number | string, month: string) => string} */
  const dayAndMonth = (day, month) => (monthFirst ? `${month} ${day}` : `${day} ${month}`);

  /** @param {CivilDate} date */
  const civilDay = ({ month, day }) => dayAndMonth(day, t.inMonth + months[month - 1]);

  /** @param {CivilDate} date */
  const civil = (date) =>
    `${civilDay(date)}${comma} ${civilYear(date.year)}${date.calendar === 'julian' ? ` (${t.julian})` : ''}`;

  /** @param {CivilDate} date */
  const civilBrief = ({ month, day }) => dayAndMonth(day, shortMonths[month - 1]);

  /**
   * Says once what the two days share.
   *
   * @param {CivilDate} first
   * @param {CivilDate} last
   */
  function civilSpan(first, last) {
    if (first.epochDay === last.epochDay) return civil(first);
    if (first.year !== last.year) return `${civil(first)} – ${civil(last)}`;
    if (first.month !== last.month) return `${civilDay(first)} – ${civil(last)}`;
    const days = dayAndMonth(
      `${first.day}${t.dash}${last.day}`,
      t.inMonth + months[first.month - 1],
    );
    return `${days}${comma} ${civilYear(first.year)}`;
  }

  /** @param {CivilDate} date */
  const civilLong = (date) => `${weekdays[date.dayOfWeek - 1]}, ${civil(date)}`;

  /** @param {HebrewDate} date */
  const hebrewWords = (date) => formatHebrew(date, { locale }).split(' ');

  return {
    months,
    shortMonths,
    /** From Monday. */
    weekdays,
    shortWeekdays,
    civilYear,
    civil,
    civilBrief,
    civilSpan,
    /** As "Fri 25 Dec". @param {CivilDate} date */
    civilShort: (date) => `${shortWeekdays[date.dayOfWeek - 1]}${comma} ${civilBrief(date)}`,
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
      zoneId(timeZone) === zoneId() ? name : `${name} (${t.clock(zoneCity(timeZone))})`,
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
