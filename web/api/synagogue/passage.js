import { cite } from './cite.js';
import { WORKS } from './names/works.js';

/** @import { Locale } from '../text/locales/index.js' */

/** Verses of one book. `String()` cites them, in the locale that was asked for. */
export class Passage {
  #locale;

  /**
   * @param {number} work
   * @param {[chapter: number, verse: number]} from
   * @param {[chapter: number, verse: number]} to
   * @param {Locale} locale
   */
  constructor(work, from, to, locale) {
    /** The English name in every locale, such as "Genesis" or "I Kings". */
    this.book = WORKS.en[work];
    this.from = from;
    /** The last verse that is read. */
    this.to = to;
    this.#locale = locale;
  }

  toString() {
    return cite(WORKS.en.indexOf(this.book), this.from, this.to, this.#locale);
  }
}
