import { Temporal } from 'temporal-polyfill';
import type { Limited, Window } from '../config/index.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../time/index.ts';

/** The ledger sums spend in these, so every budget's window starts on one. */
export const SPEND_BUCKET_MS = 5 * MINUTE_MS;
const MAX_CACHED_PERIODS = 2000;

/** The part of time that a limit counts, at one moment. */
export interface Span {
  /** The start of the oldest bucket that counts. */
  from: number;
  /** The start of the bucket that takes what happens now. */
  bucket: number;
  /** How long a bucket counts, from its start. With 0, for ever. */
  keepMs: number;
  /** Set where the whole of it resets at once. */
  until?: number;
  /** Tells apart the ways to cut one window, so that a changed setting gets a counter of its own. */
  tag: string;
}

export const ALWAYS: Span = { from: 0, bucket: 0, keepMs: 0, tag: '' };

/** The bucket that is partly out of the window still counts, so no stretch of `lengthMs` ever passes the limit. */
export function rolling(lengthMs: number, bucketMs: number, now: number): Span {
  const bucket = now - (now % bucketMs);
  return { from: bucket - lengthMs, bucket, keepMs: lengthMs + bucketMs, tag: '' };
}

type Unit = 'day' | 'week' | 'month';

function periodAround(unit: Unit, timeZone: string, time: string, now: number): { from: number; until: number } {
  const today = Temporal.Instant.fromEpochMilliseconds(now).toZonedDateTimeISO(timeZone).toPlainDate();
  const first = today.subtract({ days: { day: 0, week: today.dayOfWeek - 1, month: today.day - 1 }[unit] });
  const start = (periods: number): number =>
    first.add({ [`${unit}s`]: periods }).toZonedDateTime({ timeZone, plainTime: time }).epochMilliseconds;
  // Where clocks go back over midnight, the next period can have begun while the date is still the old one.
  const offset = [1, 0, -1].find((periods) => start(periods) <= now) ?? -2;
  return { from: start(offset), until: start(offset + 1) };
}

/** Time zone rules are slow to ask, and the answer holds for a day or more. */
const periods = new Map<string, Span>();

export function calendar(unit: Unit, timeZone: string, time: string, now: number): Span {
  const tag = `:${timeZone}:${time}`;
  const known = periods.get(unit + tag);
  if (known && known.from <= now && now < known.from + known.keepMs) return known;
  const { from, until } = periodAround(unit, timeZone, time, now);
  const span = { from, bucket: from, keepMs: until - from, until, tag };
  if (periods.size >= MAX_CACHED_PERIODS) periods.clear();
  periods.set(unit + tag, span);
  return span;
}

export function spanOf(window: Exclude<Window, 'session'>, subject: Limited, timeZone: string, now: number): Span {
  switch (window) {
    case 'now':
    case 'total':
      return ALWAYS;
    case 'minute':
      return rolling(MINUTE_MS, 1000, now);
    case '5h':
      return rolling(5 * HOUR_MS, SPEND_BUCKET_MS, now);
    case 'day':
      return subject.dailyResetMode === 'rolling'
        ? rolling(DAY_MS, SPEND_BUCKET_MS, now)
        : calendar('day', timeZone, subject.dailyResetTime, now);
    case 'week':
    case 'month':
      return calendar(window, timeZone, '00:00', now);
  }
}
