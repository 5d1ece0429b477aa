// Runs Frama-C on a file of this folder, and reads what it says.
import { execFile, execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT, scratchFolder } from '../support/scratch.js';

const scratch = scratchFolder();
const env = { ...process.env, PWD: ROOT, WHY3CONFIG: join(scratch, 'why3.conf') };

// Z3 is set to follow triggers alone, with the older of its arithmetic solvers.
const Z3_OPTIONS = 'auto_config=false mbqi=false case_split=3 delay_units=true arith.solver=2';
const PROVERS = [
  ['Z3', 'z3_471', `z3 -smt2 -T:%t ${Z3_OPTIONS.replace(/\S+/g, 'smt.$&')} %f`],
  ['CVC4', 'cvc4_17', 'cvc4 --tlimit=%t000 --lang=smt2 %f'],
];

/** A section of Why3's configuration. The prover gets its usual driver, and then ours. */
function configure([name, usualDriver, command]) {
  const data = execFileSync('why3', ['--print-datadir'], { encoding: 'utf8' }).trim();
  const driver = join(scratch, `${name}.drv`);
  const parts = [`${data}/drivers/${usualDriver}.drv`, `${ROOT}/tests/proofs/why3/arithmetic.drv`];
  writeFileSync(driver, parts.map((path) => `import "${path}"\n`).join(''));
  const fields = { name, shortcut: name.toLowerCase(), version: '1', command, driver };
  return ['[prover]', ...Object.entries(fields).map(([key, value]) => `${key} = "${value}"`)];
}

writeFileSync(env.WHY3CONFIG, ['[main]', 'magic = 14', ...PROVERS.flatMap(configure)].join('\n'));

async function framaC(file, options) {
  // x86_32 has wasm32's integer and pointer sizes.
  const args = ['-machdep', 'x86_32', '-cpp-extra-args=-Icore', `tests/proofs/${file}`, ...options];
  try {
    return (await promisify(execFile)('frama-c', args, { cwd: ROOT, env, maxBuffer: 2 ** 26 }))
      .stdout;
  } catch (cause) {
    throw new Error(`Frama-C failed on ${file}:\n${cause.stdout}`, { cause });
  }
}

/**
 * The file's lemmas, as `text:name`; its functions that have a contract, as `path:name`; and its
 * assumptions, which make no goal and so would not show in a count.
 */
export async function contentsOf(file) {
  const report = join(mkdtempSync(join(scratch, 'report-')), 'report.csv');
  const program = await framaC(file, ['-print', '-report-csv', report, '-report-untried']);
  const rows = readFileSync(report, 'utf8')
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'))
    .filter((fields) => fields.length > 1) // a long clause runs on to more lines
    .map(([folder, name, , owner, , status]) => ({ id: `${folder}/${name}:${owner}`, status }));
  return {
    lemmas: [...program.matchAll(/\blemma\s+(\w+)[^]*?\*\//g)].map(
      // Frama-C lays out one lemma in different ways, by what follows it.
      ([text, name]) => `${text.replace(/\s+/g, ' ')}:${name}`,
    ),
    functions: [...new Set(rows.map(({ id }) => id))],
    assumptions: [
      ...(program.match(/\b(axiom|admit|inductive).*/g) ?? []),
      ...rows.filter(({ status }) => status !== 'Ignored').map(({ id }) => `${id} has no body`),
    ],
  };
}

/** Tries the goals that `options` select, for so many seconds each. */
export async function runWp({ file, hidden, options }, seconds) {
  const session = mkdtempSync(join(scratch, 'session-'));
  cpSync(join(ROOT, 'tests/proofs/tactics'), session, { recursive: true }); // WP rewrites scripts
  const log = await framaC(file, [
    // These make goals of the wrap-arounds that C allows.
    ...['-warn-signed-downcast', '-warn-unsigned-downcast', '-warn-unsigned-overflow'],
    ...['-wp', '-wp-rte', '-wp-session', session, '-wp-cache', 'none', '-wp-timeout', `${seconds}`],
    // Both provers race for each goal, even on one core, since either may get stuck.
    ...['-wp-prover', 'script,z3,cvc4', '-wp-par', '2'],
    ...hidden.flatMap((name) => ['-wp-driver', `tests/proofs/why3/${name}.driver`]),
    // This warning is about what callers could learn, and no C calls the functions that it names.
    ...['-wp-warn-key', 'pedantic-assigns=inactive'],
    ...options,
  ]);
  const [proved, goals] = /Proved goals: *(\d+) \/ (\d+)/.exec(log)?.slice(1).map(Number) ?? [0, 0];
  return { proved, goals, log };
}
