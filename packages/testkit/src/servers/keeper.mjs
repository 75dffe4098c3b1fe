// Runs one server for as long as the test process holds our stdin open, then removes its folder.
// The pipe closes however that process ends, `kill -9` included, which no exit hook could promise.
import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';

const { command, args, folder, owner, stopSignal } = JSON.parse(process.argv[2]);
const server = spawn(command, args, { cwd: folder, stdio: ['ignore', 'inherit', 'inherit'], ...owner });
const stop = () => server.kill(stopSignal);

process.stdin.on('close', stop).resume();
process.on('SIGTERM', stop);
server.on('error', (error) => console.error(error.message));
server.on('close', () => {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  process.exit();
});
