// Someone else's project, with the package installed in it.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { ROOT, scratchFolder } from '../support/scratch.js';

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

/** Runs one of the project's development tools. */
export const runTool = (cwd, name, ...args) =>
  run(cwd, `${ROOT}node_modules/.bin/${name}`, ...args);

export function pack() {
  const folder = scratchFolder();
  const [{ filename }] = JSON.parse(
    run(ROOT, 'npm', 'pack', '--json', '--pack-destination', folder),
  );
  return `${folder}/${filename}`;
}

export function projectWith(spec, files = {}) {
  const project = scratchFolder();
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) {
    writeFileSync(`${project}/${name}`, text);
  }
  run(project, 'npm', 'install', '--offline', '--ignore-scripts', '--no-audit', spec);
  return project;
}

/** An expression that reaches each wasm module through `luach`, and its value. */
export const USE = `[
  luach.toHebrew('2024-03-24'),
  luach.yearInfo(5787).keviyah,
  luach.toHebrewColumns(Int32Array.of(0)).year[0],
  luach.holidaysOn(luach.parseDate('14 Adar II 5784'))[0].id,
  luach.hebrewDateAt(new Date('2024-03-24T20:00Z'), { latitude: 31.8, longitude: 35.2, timeZone: 'Asia/Jerusalem' }),
  luach.events('2024-03-23', '2024-03-23').find(({ kind }) => kind === 'parsha').title,
  luach.readingsOn('2024-03-24').find(({ service }) => service === 'shacharit').aliyot[0].book,
  luach.prayersOn('2024-03-24').alHanissim,
  luach.dailyStudy('2020-01-05', 'daf-yomi').title,
].join()`;
export const RESULT =
  '14 Adar II 5784,זשה,5730,purim,15 Adar II 5784,Parashat Vayikra,Exodus,true,Berachot 2';
