// Adds up numbers that are written in several words.

/** @import { Token } from './tokens.js' */

/**
 * Joins "twenty first", "Yud Tes" or "חמשת אלפים ושבע מאות" into one token.
 *
 * @param {Token[]} tokens changed in place
 */
export function joinNumbers(tokens) {
  for (let index = 0; index < tokens.length - 1; index++) {
    const number = tokens[index];
    // In "ה׳ אלפים" a letter counts the thousands.
    const isThousands = number.kind === 'letters' && tokens[index + 1].value === 1000;
    if (number.kind !== 'number' && !isThousands) continue;

    let last = number.value;
    for (let next; (next = tokens[index + 1]);) {
      const added = addedBy(next, number, last);
      if (!added) break;
      last = next.value;
      const text = `${number.text} ${next.text}`;
      const kind = next.kind === 'times' || next.kind === 'letters' ? 'number' : next.kind;
      Object.assign(number, { kind, value: number.value + added, text, numeral: 0 });
      tokens.splice(index + 1, 1);
      if (next.kind !== 'number' && next.kind !== 'times') break;
    }
  }
}

/**
 * @param {Token} next
 * @param {Token} number so far
 * @param {number} last the value of its last word
 * @returns {number} 0 if the word is no part of it
 */
function addedBy({ kind, value, cue }, { value: sum, hebrew, kind: sumKind }, last) {
  if (kind === 'times') return last < 10 && fits(last * value, sum - last) ? last * (value - 1) : 0;
  if (cue === 'year' || sumKind === 'letters') return 0;
  if (kind === 'letters') {
    // The ו of "ותרפ״ח" is "and", not six thousand.
    const rest = value > 6000 ? value - 6000 : value;
    return sum % 1000 === 0 && rest < 1000 ? rest : 0;
  }
  if (kind !== 'number' && kind !== 'nth' && kind !== 'ordinal') return 0;
  // Only Hebrew puts the smaller first, as in "אחד ועשרים".
  return fits(value, sum) && (hebrew || value < last) ? value : 0;
}

/**
 * Whether two numbers have no decimal place in common.
 *
 * @param {number} a
 * @param {number} b
 */
const fits = (a, b) =>
  [1, 10, 100, 1000].every((place) => a % (10 * place) < place || b % (10 * place) < place);
