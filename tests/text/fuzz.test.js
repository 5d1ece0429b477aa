import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fromHebrewNumeral, LuachError, parseDate, toHebrew } from 'luach-wasm';

// prettier-ignore
const PIECES = [
  '1', '2', '14', '30', '0', '24', '2024', '5784', '-0043', '99999999999', 'Adar', 'II', 'Nisan',
  'March', 'Mar', 'Cheshvan', 'of', 'nd', 'second', 'Sunday', 'BCE', 'AM', 'T', '10:30', 'אדר',
  'ב׳', 'ה', 'י״ד', 'תשפ״ד', 'יום', 'אלפים', '"', "'", '\u200f', '\ud800', '__proto__', 'constructor',
];
const nearlyDates = fc
  .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(' ', ' ', ' ', '', '/', '-', ', ')), {
    maxLength: 6,
  })
  .map((pairs) => pairs.flat().join(''));
const anyText = fc.oneof(
  { arbitrary: nearlyDates, weight: 4 },
  { arbitrary: fc.string({ unit: 'binary' }), weight: 1 },
);

test('any string gives a date or a LuachError', () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(anyText, (text) => {
      try {
        assert.ok(toHebrew(parseDate(text)).year >= 1);
        outcomes.add('date');
      } catch (error) {
        if (!(error instanceof LuachError)) throw error;
        assert.equal(error.candidates?.length > 0, error.code === 'AMBIGUOUS');
        assert.doesNotMatch(error.message, /undefined|NaN/);
        outcomes.add(error.code);
      }
    }),
    { seed: 5787, numRuns: 60000 },
  );
  assert.equal(outcomes.size, 5, 'the fuzz should reach a date and all four errors');
});

test('any Hebrew letters give a number or a LuachError', () => {
  const letters = fc.string({ unit: fc.constantFrom(...'אבהוטיכךעקרשת\'" '), maxLength: 7 });
  fc.assert(
    fc.property(letters, (text) => {
      try {
        const number = fromHebrewNumeral(text);
        return Number.isInteger(number) && number >= 1 && number <= 9999;
      } catch (error) {
        return error instanceof LuachError;
      }
    }),
    { seed: 5787, numRuns: 20000 },
  );
});
