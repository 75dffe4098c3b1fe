import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const KEEPER = fileURLToPath(new URL('./keeper.mjs', import.meta.url));

export interface Owner {
  uid: number;
  gid: number;
}

export interface LocalServer {
  command: string;
  args: string[];
  /** Removed when the server ends. */
  folder: string;
  owner?: Owner | undefined;
  stopSignal: NodeJS.Signals;
  /** What it prints once it takes connections. */
  readyLine: RegExp;
}

/** Starts a server that cannot outlive this process. Resolves, once it is ready, to the way to stop it. */
export function runLocalServer({ readyLine, ...server }: LocalServer): Promise<() => Promise<void>> {
  const keeper = spawn(process.execPath, [KEEPER, JSON.stringify(server)], {
    // In a group of its own, it is still there to clean up after ours is killed.
    detached: true,
    windowsHide: true,
    env: { ...process.env, LC_ALL: 'C' },
  });
  const ended = new Promise<void>((resolve) => keeper.once('exit', () => resolve()));

  function stop(): Promise<void> {
    keeper.stdin.destroy();
    return ended;
  }

  return new Promise((resolve, reject) => {
    let output = '';
    function watch(chunk: Buffer): void {
      output = (output + chunk).slice(-4000);
      if (readyLine.test(output)) resolve(stop);
    }
    keeper.stdout.on('data', watch);
    keeper.stderr.on('data', watch);
    keeper.once('error', reject);
    keeper.once('close', () => reject(new Error(`${server.command} ended before it was ready:\n${output}`)));
  });
}
