import { z } from 'zod';

/** No real request comes near this, and it keeps a count inside PostgreSQL's integer. */
export const MAX_COUNT = 1_000_000_000;

const count = z.int().min(0).max(MAX_COUNT);

/** What a request used. The buckets never overlap, except that `reasoning` says how much of `output` it was. */
export const usageSchema = z.object({
  input: count,
  cacheRead: count,
  cacheWrite5m: count,
  cacheWrite1h: count,
  output: count,
  reasoning: count,
  searches: count,
});
export type Usage = z.infer<typeof usageSchema>;

export const NO_USAGE: Usage = {
  input: 0,
  cacheRead: 0,
  cacheWrite5m: 0,
  cacheWrite1h: 0,
  output: 0,
  reasoning: 0,
  searches: 0,
};

/** How the provider says that it served a request, where that changes the price. */
export interface ServiceTerms {
  /** Such as `priority` or `flex`. */
  tier?: string | undefined;
  /** Names of a price's multipliers that apply, such as `fast` or `us`. */
  surcharges?: string[];
  /** The provider reports usage for it, and charges nothing. */
  isFree?: boolean;
}

export function promptTokens(usage: Usage): number {
  return usage.input + usage.cacheRead + usage.cacheWrite5m + usage.cacheWrite1h;
}
