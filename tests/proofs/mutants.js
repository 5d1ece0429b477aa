// Wrong calendars, each one small change away from the core. `edits` maps text that occurs once in
// `file` to its replacement; `contract` names the function that should no longer be proved.

/** The core moves the molad and not the noon limit, so the other two limits must move with it. */
const noonLimit = (name, [hour, part]) => ({
  name,
  file: 'year.c',
  contract: 'delayed_molad',
  edits: {
    'PARTS(0, 6, 0)': `PARTS(0, 24 - ${hour}, -${part})`,
    'PARTS(0, 15, 204)': `PARTS(0, 9 + 24 - ${hour}, 204 - ${part})`,
    'PARTS(0, 21, 589)': `PARTS(0, 15 + 24 - ${hour}, 589 - ${part})`,
  },
});

const changeIn = (file, contract) => (name, from, to) => ({
  name,
  file,
  contract,
  edits: { [from]: to },
});

const newYear = changeIn('year.c', 'luach_rosh_hashanah');
const gatarad = changeIn('year.c', 'gatarad');
const betutakpat = changeIn('year.c', 'betutakpat');
const leapYears = changeIn('year.c', 'luach_is_leap');
const molad = changeIn('year.h', 'luach_molad_parts');
const monthLength = changeIn('month.c', 'luach_month_length');
const yearOfDay = changeIn('hebrew.c', 'luach_year_around');

export const MUTANTS = [
  noonLimit('molad zaken dropped', [24, 0]),
  newYear('lo ADU dropped', 'if (lo_adu(weekday)) return day + 1;', ''),
  newYear('GaTaRaD dropped', 'if (gatarad(year, weekday, time)) return day + 2;', ''),
  newYear('BeTUTaKPaT dropped', 'if (betutakpat(year, weekday, time)) return day + 1;', ''),

  noonLimit('molad zaken one part early', [17, 1079]),
  noonLimit('molad zaken one part late', [18, 1]),
  gatarad('GaTaRaD one part early', '15, 204', '15, 203'),
  gatarad('GaTaRaD one part late', '15, 204', '15, 205'),
  betutakpat('BeTUTaKPaT one part early', '21, 589', '21, 588'),
  betutakpat('BeTUTaKPaT one part late', '21, 589', '21, 590'),

  leapYears('leap year 8 moved to 9', 'place == 8', 'place == 9'),
  molad('lunation one part short', '29, 12, 793', '29, 12, 792'),
  molad('lunation one part long', '29, 12, 793', '29, 12, 794'),
  molad('first molad one part late', '2, 5, 204', '2, 5, 205'),

  monthLength('Kislev never short', 'LUACH_DEFICIENT ? 29 : 30', 'LUACH_DEFICIENT ? 30 : 30'),
  yearOfDay('Rosh Hashanah put in the year before', 'day >= start', 'day > start'),
];
