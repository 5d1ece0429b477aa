// Times contenders in alternating rounds, so that a busy moment of the machine hits them all.

const WARM_UP_ROUNDS = 6;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Each contender maps the round's number to a checksum of its results, or to a function that gives
 * the checksum untimed. The first contender's is the one that the others are compared with. `only` leaves
 * out all peers but that one.
 */
export async function race({ work, count, rounds = 21, contenders }, only) {
  const names = Object.keys(contenders).filter((name, index) => !index || !only || name === only);
  const results = names.map((name) => ({ name, times: [], agrees: true }));
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    let expected;
    for (const result of results) {
      // Lets the engine install optimised code and free buffers, as it would in a program.
      await new Promise((resolve) => setTimeout(resolve));
      const start = performance.now();
      const outcome = contenders[result.name](round);
      if (round >= WARM_UP_ROUNDS) result.times.push(performance.now() - start);
      const checksum = typeof outcome === 'function' ? outcome() : outcome;
      expected ??= checksum;
      result.agrees &&= checksum === expected;
    }
  }
  return {
    work,
    results: results.map(({ name, times, agrees }) => ({
      name,
      agrees,
      ns: (median(times) * 1e6) / count,
    })),
  };
}
