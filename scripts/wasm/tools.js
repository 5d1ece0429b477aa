import { execFileSync } from 'node:child_process';

/**
 * Runs a tool and gives what it prints. A failure ends the build, with the tool's own message.
 *
 * @param {string} tool
 * @param {string[]} args
 * @param {string} [cwd]
 */
export function run(tool, args, cwd) {
  try {
    return execFileSync(tool, args, {
      cwd,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    });
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    return process.exit(1);
  }
}

const binaryen = run('em-config', ['BINARYEN_ROOT']).trim();

/** @type {(tool: string, args: string[]) => string} */
export const runBinaryen = (tool, args) => run(`${binaryen}/bin/${tool}`, args);
