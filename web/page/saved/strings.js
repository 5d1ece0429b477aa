const en = {
  yahrzeit: 'Yahrzeit',
  birthday: 'Birthday',
  anniversary: 'Anniversary',
  bar: 'Bar mitzvah',
  bat: 'Bat mitzvah',
};

/** @type {typeof en} */
const he = {
  yahrzeit: 'אזכרה',
  birthday: 'יום הולדת',
  anniversary: 'יום נישואין',
  bar: 'בר מצווה',
  bat: 'בת מצווה',
};

/** By what `occasionOf` gives. */
export const OCCASIONS = { en, he };
