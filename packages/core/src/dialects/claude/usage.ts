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

export function readUsage(value: unknown): ReportedUsage | undefined {
  const reported = usageSchema.safeParse(value).data;
  if (!reported) return undefined;
  // Where there are iterations they are the bill: the top level leaves out compaction.
  const billed = reported.iterations?.length ? reported.iterations : [reported];
  const sum = (count: (counts: Counts) => number | null | undefined): number =>
    Math.min(
      MAX_COUNT,
      billed.reduce((total, counts) => total + (count(counts) ?? 0), 0),
    );
  const usage: Usage = {
    input: sum((counts) => counts.input_tokens),
    cacheRead: sum((counts) => counts.cache_read_input_tokens),
    cacheWrite5m: sum(fiveMinuteWrites),
    cacheWrite1h: sum(oneHourWrites),
    output: sum((counts) => counts.output_tokens),
    reasoning: reported.output_tokens_details?.thinking_tokens ?? 0,
    searches: reported.server_tool_use?.web_search_requests ?? 0,
  };
  const surcharges = [reported.speed, reported.inference_geo].filter((name) => typeof name === 'string');
  return { usage, terms: { tier: reported.service_tier ?? undefined, surcharges } };
}
