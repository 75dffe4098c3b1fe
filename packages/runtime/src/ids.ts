import { randomUUID } from 'node:crypto';

const VERSION_BITS = 0x7000;
const MAX_SEQUENCE = 0xfff;
let lastTime = 0;
let sequence = 0;
let timePart = '';

/** A version 7 UUID. They sort by time, so new rows go at an index's end and an id can be a page's cursor. */
export function newId(): string {
  const now = Date.now();
  if (now > lastTime || sequence === MAX_SEQUENCE) {
    lastTime = Math.max(now, lastTime + 1);
    sequence = 0;
    const digits = lastTime.toString(16).padStart(12, '0');
    timePart = `${digits.slice(0, 8)}-${digits.slice(8)}-`;
  } else {
    sequence++;
  }
  return timePart + (VERSION_BITS | sequence).toString(16) + randomUUID().slice(18);
}
