import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { test } from 'node:test';
import { ROOT, scratchFolder } from '../support/scratch.js';

const STRICT = '-std=c11 -pedantic -Wall -Wextra -Wconversion -Werror';

for (const [compiler, flags] of [
  ['gcc', '-O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all'],
  // Trapping needs no run-time library, which distributions package apart from clang.
  ['clang', '-O2 -fsanitize=undefined -fsanitize-trap=undefined'],
]) {
  for (const [source, leastChecks] of [
    ['edges.c', 1e6],
    ['lookup.c', 4e5],
  ]) {
    test(`${source} passes under ${compiler}'s sanitizers`, () => {
      const program = `${scratchFolder()}/program`;
      const output = execSync(
        `${compiler} ${STRICT} ${flags} -Icore core/*.c tests/core/${source} -lm -o "${program}" && "${program}"`,
        // The core allocates nothing, and the leak checker cannot run in some containers.
        { cwd: ROOT, encoding: 'utf8', env: { ...process.env, ASAN_OPTIONS: 'detect_leaks=0' } },
      );
      assert.ok(parseInt(output) > leastChecks, output);
    });
  }
}
