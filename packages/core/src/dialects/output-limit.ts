import type { ScannedObject } from '../json/index.ts';
import type { OutputLimit } from './dialect.ts';

/** Some servers take a negative limit, or 0, for none. */
function positive(object: ScannedObject | undefined, name: string): number {
  const value = object?.value(name);
  return typeof value === 'number' && value > 0 ? Math.min(Math.ceil(value), 1e9) : 0;
}

function largest(object: ScannedObject | undefined, names: string[]): number {
  return names.reduce((most, name) => Math.max(most, positive(object, name)), 0);
}

/** Where a dialect has several names for the limit, the largest counts, since providers differ on which they read. */
export function outputLimitIn(
  object: ScannedObject | undefined,
  names: string[],
  repliesNames: string[] = [],
): OutputLimit {
  return { outputTokens: largest(object, names) || undefined, replies: largest(object, repliesNames) || 1 };
}
