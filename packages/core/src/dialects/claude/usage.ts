import { z } from 'zod';
import { MAX_COUNT, type Usage } from '../../pricing/usage.ts';
import { maybe, maybeCount, maybeText } from '../lenient.ts';
import type { ReportedUsage } from '../reply-tap.ts';

const countsSchema = z.object({
  input_tokens: maybeCount,
  output_tokens: maybeCount,
  cache_read_input_tokens: maybeCount,
  cache_creation_input_tokens: maybeCount,
  cache_creation: maybe(z.object({ ephemeral_5m_input_tokens: maybeCount, ephemeral_1h_input_tokens: maybeCount })),
});
type Counts = z.infer<typeof countsSchema>;

const usageSchema = z.compile(
  countsSchema.extend({
    iterations: maybe(z.array(countsSchema)),
    output_tokens_details: maybe(z.object({ thinking_tokens: maybeCount })),
    server_tool_use: maybe(z.object({ web_search_requests: maybeCount })),
    service_tier: maybeText,
    speed: maybeText,
    inference_geo: maybeText,
  }),
);

function oneHourWrites({ cache_creation: split, cache_creation_input_tokens: total }: Counts): number {
  return Math.min(split?.ephemeral_1h_input_tokens ?? 0, total ?? MAX_COUNT);
}

/** A stream's last counts have no split by lifetime, so what the split does not explain is a short write. */
function fiveMinuteWrites(counts: Counts): number {
  const total = counts.cache_creation_input_tokens;
  return typeof total === 'number'
    ? total - oneHourWrites(counts)
    : (counts.cache_creation?.ephemeral_5m_input_tokens ?? 0);
}

function plus(total: number, count: number | null | undefined): number {
  return Math.min(MAX_COUNT, total + (count ?? 0));
}

export function readUsage(value: unknown): ReportedUsage | undefined {
  const reported = usageSchema.safeParse(value).data;
  if (!reported) return undefined;
  const usage: Usage = {
    input: 0,
    cacheRead: 0,
    cacheWrite5m: 0,
    cacheWrite1h: 0,
    output: 0,
    reasoning: reported.output_tokens_details?.thinking_tokens ?? 0,
    searches: reported.server_tool_use?.web_search_requests ?? 0,
  };
  // Where there are iterations they are the bill: the top level leaves out compaction.
  for (const counts of reported.iterations?.length ? reported.iterations : [reported]) {
    usage.input = plus(usage.input, counts.input_tokens);
    usage.cacheRead = plus(usage.cacheRead, counts.cache_read_input_tokens);
    usage.cacheWrite5m = plus(usage.cacheWrite5m, fiveMinuteWrites(counts));
    usage.cacheWrite1h = plus(usage.cacheWrite1h, oneHourWrites(counts));
    usage.output = plus(usage.output, counts.output_tokens);
  }
  const surcharges = [reported.speed, reported.inference_geo].filter((name) => typeof name === 'string');
  return { usage, terms: { tier: reported.service_tier ?? undefined, surcharges } };
}
