import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);
/** A step that ends sooner than this is not worth a line. */
const ANNOUNCE_AFTER_MS = 1500;

/** A step that failed, and has already said why. */
export class StepFailed extends Error {
  /** @param {number} exitCode */
  constructor(exitCode) {
    super(`A step ended with code ${exitCode}.`);
    this.exitCode = exitCode;
  }
}

/** @returns {NodeJS.ProcessEnv} */
function toolEnvironment() {
  // A global `npm install` leaves settings that would send our own installs to its prefix.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(path|npm_config_(global|prefix|location|dry_run))$/i.test(name),
  );
  return {
    ...Object.fromEntries(inherited),
    // Turbo looks for pnpm on the PATH.
    PATH: [join(ROOT, '.tools/node_modules/.bin'), process.env.PATH].join(delimiter),
    TURBO_TELEMETRY_DISABLED: '1',
    DO_NOT_TRACK: '1',
    npm_config_update_notifier: 'false',
  };
}

/**
 * Runs a program in the repository's root, passing signals on to it.
 * @param {string} program
 * @param {string[]} args
 * @param {{ quietly?: string, shell?: boolean, env?: NodeJS.ProcessEnv }} [options] `quietly` names the step, and
 *   holds its output back unless it fails.
 * @returns {Promise<void>}
 */
export async function run(program, args, { quietly, shell, env } = {}) {
  const stdio = quietly ? 'pipe' : 'inherit';
  const child = spawn(program, args, { cwd: ROOT, env: { ...toolEnvironment(), ...env }, shell, stdio });
  child.stdin?.end();
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  const announcement = quietly && setTimeout(() => console.error(`${quietly}...`), ANNOUNCE_AFTER_MS);

  /** @type {NodeJS.Signals | undefined} */
  let stoppedBy;
  /** @param {NodeJS.Signals} signal */
  function passOn(signal) {
    stoppedBy = signal;
    // Ctrl-C reaches the child from the terminal, and turbo takes a second one for "kill". SIGTERM it counts once.
    if (signal !== 'SIGINT' || !process.stdin.isTTY) child.kill('SIGTERM');
  }
  for (const signal of STOP_SIGNALS) process.on(signal, passOn);

  /** @type {number | null} */
  const code = await new Promise((resolve) => {
    child.on('close', resolve).on('error', (error) => console.error(`${program} could not be run: ${error.message}`));
  });
  clearTimeout(announcement);
  for (const signal of STOP_SIGNALS) process.off(signal, passOn);

  const signal = stoppedBy ?? child.signalCode;
  if (code === 0 && !signal) return;
  if (quietly && !stoppedBy) console.error(`${output}\n${quietly} failed (${signal ?? `exit code ${code}`}).`);
  throw new StepFailed(signal ? 128 + constants.signals[signal] : Math.max(code ?? 1, 1));
}

/**
 * Runs a tool through Node itself, since its launcher in `.bin` needs a shell on Windows.
 * @param {string} script Its path from the root.
 * @param {string[]} args
 * @param {Parameters<typeof run>[2]} [options]
 * @returns {Promise<void>}
 */
export function runScript(script, args, options) {
  return run(process.execPath, [join(ROOT, script), ...args], options);
}

/**
 * npm passes a signal to the shell that runs the script, and Debian's shell dies without passing it on.
 * @returns {void}
 */
export function stopWithNpm() {
  if (!process.env.npm_lifecycle_event) return;
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 200).unref();
}
