import type { ServerResponse } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import type { Answer } from './answer.ts';
import { CUT, HANG } from './plan.ts';

/** Never keeps the process alive, however long it is. */
export function pause(milliseconds: number): Promise<void> {
  return setTimeout(milliseconds, undefined, { ref: false });
}

/** Resolves once the bytes have left, so that a cut right after them loses none. */
function write(response: ServerResponse, bytes: string | Buffer): Promise<unknown> {
  return new Promise((resolve) => response.write(bytes, resolve));
}

/** Sends the answer, and says how it ends. The caller cuts, since it must tell that from being abandoned. */
export async function play({ status, headers, steps }: Answer, response: ServerResponse): Promise<'cut' | 'done'> {
  response.statusCode = status;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);

  const [first] = steps;
  if (steps.length === 1 && (typeof first === 'string' || Buffer.isBuffer(first))) {
    response.end(first);
    return 'done';
  }

  response.flushHeaders();
  for (const step of steps) {
    if (step === HANG || response.destroyed) return 'done';
    if (step === CUT) return 'cut';
    await (typeof step === 'number' ? pause(step) : write(response, step));
  }
  response.end();
  return 'done';
}
