import { constants } from 'node:os';
import { isatty } from 'node:tty';
import type { Environment } from '@cch/runtime';
import spawn from 'cross-spawn';

/** An exit code, or the signal that ended the program. */
export type Ending = number | NodeJS.Signals;

const STOP_SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/** Runs a program on our own terminal, and passes on the signals that would stop us. */
export function runChild(command: string, args: string[], env: Environment): Promise<Ending> {
  const child = spawn(command, args, { env, stdio: 'inherit' });
  const isOnTerminal = [0, 1, 2].some(isatty);
  const passOn = (signal: NodeJS.Signals): void => {
    // A terminal sends Ctrl-C to the child too, and a second one would make a client quit.
    if (signal === 'SIGINT' && isOnTerminal) return;
    child.kill(process.platform === 'win32' ? 'SIGTERM' : signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, passOn);
  return new Promise<Ending>((resolve, reject) => {
    child.on('error', reject).on('exit', (code, signal) => resolve(signal ?? code ?? 1));
  }).finally(() => {
    for (const signal of STOP_SIGNALS) process.off(signal, passOn);
  });
}

/** Ends this process as the child ended, so that a shell or a script can tell no difference. */
export function endLike(ending: Ending): void {
  process.exitCode = typeof ending === 'number' ? ending : 128 + constants.signals[ending];
  if (ending === 'SIGINT' || ending === 'SIGTERM') process.kill(process.pid, ending);
}
