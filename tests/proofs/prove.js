// Proves the theorems and the contracts with Frama-C's WP, and fails on any open goal.
//
// Usage: prove.sh [NAME...]
// With names of units, functions or lemmas, proves those alone and takes the rest as given.
import { availableParallelism } from 'node:os';
import { contentsOf, runWp } from './frama-c.js';
import { UNITS } from './units.js';

// The limit is only there to end a hopeless search, so it is far above what a busy machine needs.
const SECONDS_PER_GOAL = process.env.LUACH_PROOF_SECONDS ?? 120;
const SECONDS_PER_FALSEHOOD = 3;

const nameOf = (id) => id.split(':').at(-1);

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

async function onEachCore(items, work) {
  const results = [];
  const queue = items.entries();
  const worker = async () => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
  return results;
}

/** Each unit, with its `own` lemmas and functions, and those `given` by earlier units. */
async function readUnits() {
  const contents = await onEachCore(UNITS, ({ file }) => contentsOf(file));
  const earlier = new Set();
  return contents.map(({ lemmas, functions, assumptions }, index) => {
    if (assumptions.length) fail(`Assumed, not proved:\n${assumptions.join('\n')}`);
    const those = (given) => ({
      lemmas: lemmas.filter((id) => earlier.has(id) === given).map(nameOf),
      functions: functions.filter((id) => earlier.has(id) === given).map(nameOf),
    });
    const unit = { ...UNITS[index], own: those(false), given: those(true) };
    for (const id of [...lemmas, ...functions]) earlier.add(id);
    return unit;
  });
}

const listOption = (option, names) => (names.length ? [`${option}=${names.join(',')}`] : []);

/** The runs of WP that prove what `names` ask of a unit. With no names, that is all of it. */
function runsFor({ file, hidden, own, given }, names) {
  if (names.length === 0 || names.includes(file)) {
    // Said by what to skip, so that a function with no contract is still checked for errors.
    const skipped = given.lemmas.map((name) => `-${name}`);
    const options = [
      ...listOption('-wp-skip-fct', given.functions),
      ...listOption('-wp-prop', skipped),
    ];
    return [{ file, hidden, options }];
  }
  const named = (list) => list.filter((name) => names.includes(name));
  return [
    ...listOption('-wp-prop', named(own.lemmas)),
    ...listOption('-wp-fct', named(own.functions)),
  ].map((option) => ({ file, hidden, options: [option] }));
}

async function prove(run) {
  const { proved, goals, log } = await runWp(run, SECONDS_PER_GOAL);
  if (process.env.LUACH_PROOF_LOG) console.log(log);
  console.log(`${run.file}: ${proved} of ${goals} goals`);
  // WP warns when it makes an assumption of its own, about aliasing for example.
  if (goals === 0 || proved < goals || log.includes('Warning')) {
    fail(log.replace(/^(\[rte|.* : Valid).*\n/gm, ''));
  }
  return { proved, goals };
}

async function requireFalsehoodsOpen() {
  const names = (await contentsOf('falsehoods.h')).lemmas
    .map(nameOf)
    .filter((name) => name.startsWith('false_'));
  const run = { file: 'falsehoods.h', hidden: [], options: listOption('-wp-prop', names) };
  const { proved, goals, log } = await runWp(run, SECONDS_PER_FALSEHOOD);
  if (proved === 0 && goals > 0 && goals === names.length) {
    console.log(`${goals} false claims stay open`);
  } else fail(`${log}\nEvery claim in falsehoods.h must be tried, and stay open`);
}

const names = process.argv.slice(2);
if (names.length === 0) console.log('Proving the theorems and the contracts, in a few minutes.');
const units = await readUnits();
const known = units.flatMap(({ file, own }) => [file, ...own.lemmas, ...own.functions]);
for (const name of names) if (!known.includes(name)) fail(`Nothing to prove is named ${name}`);

const runs = units.flatMap((unit) => runsFor(unit, names));
const results = await onEachCore(runs, prove);
if (names.length === 0) await requireFalsehoodsOpen();

const total = (field) => results.reduce((sum, result) => sum + result[field], 0);
const seconds = Math.round(process.uptime());
console.log(`Proved ${total('proved')} of ${total('goals')} goals in ${seconds} s`);
