const MOST_REMEMBERED = 4096;

/**
 * Keeps a function's recent answers, because a list of dates says the same few words over and over.
 *
 * @template T
 * @param {(word: string) => T} read
 * @returns {(word: string) => T}
 */
export function remembering(read) {
  /** @type {Map<string, T>} */
  const answers = new Map();
  return (word) => {
    let answer = answers.get(word);
    if (answer === undefined) {
      if (answers.size === MOST_REMEMBERED) answers.clear();
      answers.set(word, (answer = read(word)));
    }
    return answer;
  };
}
