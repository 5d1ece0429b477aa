const en = {
  steps: ['Previous month', 'Today', 'Next month'],
  by: 'Months',
  months: { hebrew: 'Hebrew', civil: 'Civil' },
  inMonth: 'This month',
  print: 'Print',
  /** @param {string} year */
  download: (year) => `Download ${year} for your calendar (.ics)`,
  needPlace: 'Choose a place to see candle times and zmanim.',
  noSun: 'Times are given for the years 1800 to 2200.',
  dash: 'A dash means that there is no such time here on this day.',
  custom: 'Local custom decides: allow a few minutes on the safe side.',
  zmanim: {
    dawn: 'Dawn',
    misheyakir: 'Earliest tallit',
    sunrise: 'Sunrise',
    shemaMGA: 'Latest Shema (MGA)',
    shemaGRA: 'Latest Shema (GRA)',
    tefillahMGA: 'Latest Shacharit (MGA)',
    tefillahGRA: 'Latest Shacharit (GRA)',
    midday: 'Midday',
    minchaGedolah: 'Mincha gedolah',
    minchaKetanah: 'Mincha ketanah',
    plagHaMincha: 'Plag hamincha',
    sunset: 'Sunset',
    nightfall: 'Nightfall',
  },
};

/** @type {typeof en} */
const he = {
  steps: ['החודש הקודם', 'היום', 'החודש הבא'],
  by: 'חודשים',
  months: { hebrew: 'עברי', civil: 'לועזי' },
  inMonth: 'בחודש הזה',
  print: 'הדפסה',
  download: (year) => `הורדת שנת ${year} ליומן (ics)`,
  needPlace: 'בחרו מקום כדי לראות את זמני היום והדלקת הנרות.',
  noSun: 'הזמנים מחושבים לשנים 1800 עד 2200.',
  dash: 'קו במקום שעה: הזמן הזה אינו קיים כאן ביום הזה.',
  custom: 'מנהג המקום קובע, וכדאי להוסיף כמה דקות לחומרה.',
  zmanim: {
    dawn: 'עלות השחר',
    misheyakir: 'משיכיר',
    sunrise: 'הנץ החמה',
    shemaMGA: 'סוף זמן ק״ש (מג״א)',
    shemaGRA: 'סוף זמן ק״ש (גר״א)',
    tefillahMGA: 'סוף זמן תפילה (מג״א)',
    tefillahGRA: 'סוף זמן תפילה (גר״א)',
    midday: 'חצות היום',
    minchaGedolah: 'מנחה גדולה',
    minchaKetanah: 'מנחה קטנה',
    plagHaMincha: 'פלג המנחה',
    sunset: 'שקיעה',
    nightfall: 'צאת הכוכבים',
  },
};

export const STRINGS = { en, he };
