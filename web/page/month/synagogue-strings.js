const en = {
  /** @param {string} day */
  title: (day) => `Readings, prayers and study for ${day}`,
  /** @param {string} day */
  readings: (day) => `Readings for ${day}`,
  noReading: 'The Torah is not read on this day.',
  services: { maariv: 'The evening before', shacharit: 'Morning', mincha: 'Afternoon' },
  aliyot: ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'],
  maftir: 'Maftir',
  haftarah: { ashkenazi: 'Haftarah (Ashkenazi)', sephardi: 'Haftarah (Sephardi)' },
  megillah: 'Megillah',
  prayers: 'Prayers',
  hallel: { full: 'Full Hallel', half: 'Half Hallel' },
  yaalehVeyavo: 'Ya’aleh VeYavo',
  alHanissim: 'Al HaNissim',
  yizkor: 'Yizkor',
  mashivHaruach: 'Mashiv HaRuach',
  talUmatar: 'Tal UMatar (on weekdays)',
  tachanun: {
    both: 'Tachanun',
    shacharit: 'Tachanun in the morning only',
    mincha: 'Tachanun in the afternoon only',
    none: 'No Tachanun',
  },
  study: 'Daily study',
  otherCycles: 'Other cycles',
  cycles: {
    'daf-yomi': 'Daf Yomi',
    yerushalmi: 'Yerushalmi',
    mishnah: 'Mishnah',
    nach: 'Nach',
    tehillim: 'Tehillim',
  },
};

/** @type {typeof en} */
const he = {
  title: (day) => `קריאה, תפילה ולימוד: ${day}`,
  readings: (day) => `הקריאה ב${day}`,
  noReading: 'ביום הזה אין קריאה בתורה.',
  services: { maariv: 'בערב שלפני', shacharit: 'שחרית', mincha: 'מנחה' },
  aliyot: ['ראשון', 'שני', 'שלישי', 'רביעי', 'חמישי', 'שישי', 'שביעי', 'שמיני'],
  maftir: 'מפטיר',
  haftarah: { ashkenazi: 'הפטרה (אשכנזים)', sephardi: 'הפטרה (ספרדים)' },
  megillah: 'מגילה',
  prayers: 'תפילה',
  hallel: { full: 'הלל שלם', half: 'חצי הלל' },
  yaalehVeyavo: 'יעלה ויבוא',
  alHanissim: 'על הניסים',
  yizkor: 'יזכור',
  mashivHaruach: 'משיב הרוח',
  talUmatar: 'טל ומטר (בימי חול)',
  tachanun: {
    both: 'תחנון',
    shacharit: 'תחנון בשחרית בלבד',
    mincha: 'תחנון במנחה בלבד',
    none: 'אין תחנון',
  },
  study: 'לימוד יומי',
  otherCycles: 'סדרי לימוד נוספים',
  cycles: {
    'daf-yomi': 'הדף היומי',
    yerushalmi: 'ירושלמי',
    mishnah: 'משנה יומית',
    nach: 'נ״ך יומי',
    tehillim: 'תהילים',
  },
};

export const STRINGS = { en, he };
