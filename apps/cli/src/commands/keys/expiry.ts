import { HOUR_MS } from '@cch/core/time';
import { UserError } from '@cch/runtime';
import { z } from 'zod';

function instantOf(text: string, now: number): number {
  const [, count, unit] = /^(\d{1,5})([hd])$/.exec(text) ?? [];
  if (count) return now + Number(count) * (unit === 'd' ? 24 : 1) * HOUR_MS;
  if (z.iso.date().safeParse(text).success) return Date.parse(`${text}T23:59:59.999Z`);
  if (z.iso.datetime({ offset: true }).safeParse(text).success) return Date.parse(text);
  throw new UserError('--expires: Give hours (12h), days (30d), a date (2027-01-31) or a time (2027-01-31T18:00:00Z).');
}

/** A date lasts to its end, in UTC. */
export function parseExpiry(text: string, now: number): string {
  const instant = instantOf(text, now);
  if (instant <= now) throw new UserError(`--expires: ${text} has passed. Give a time to come.`);
  return new Date(instant).toISOString();
}
