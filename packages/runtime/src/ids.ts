import { randomUUID } from 'node:crypto';

const MAX_SEQUENCE = 0xfff;
let lastTime = 0;
let sequence = 0;

/** A version 7 UUID. They sort by time, so new rows go at an index's end and an id can be a page's cursor. */
export function newId(): string {
  const now = Date.now();
  if (now > lastTime || sequence === MAX_SEQUENCE) {
    lastTime = Math.max(now, lastTime + 1);
    sequence = 0;
  } else {
    sequence++;
  }
  const time = lastTime.toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${sequence.toString(16).padStart(3, '0')}${randomUUID().slice(18)}`;
}
