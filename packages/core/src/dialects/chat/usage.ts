import { z } from 'zod';
import { maybe, maybeCount } from '../lenient.ts';
import type { ReportedUsage } from '../reply-tap.ts';

const promptDetails = maybe(z.object({ cached_tokens: maybeCount, cache_write_tokens: maybeCount }));
const outputDetails = maybe(z.object({ reasoning_tokens: maybeCount }));

/** Chat's names, then those of Responses and the media endpoints, then those of compatible servers. */
const usageSchema = z.object({
  prompt_tokens: maybeCount,
  prompt_tokens_details: promptDetails,
  completion_tokens: maybeCount,
  completion_tokens_details: outputDetails,
  total_tokens: maybeCount,
  input_tokens: maybeCount,
  input_tokens_details: promptDetails,
  output_tokens: maybeCount,
  output_tokens_details: outputDetails,
  prompt_cache_hit_tokens: maybeCount,
  cached_tokens: maybeCount,
});

/** Here the prompt includes the cache, so the cache is taken out of it. */
export function readUsage(value: unknown): ReportedUsage | undefined {
  const counts = usageSchema.safeParse(value).data;
  if (!counts) return undefined;
  const completion = counts.completion_tokens ?? counts.output_tokens ?? 0;
  const prompt = counts.prompt_tokens ?? counts.input_tokens ?? Math.max(0, (counts.total_tokens ?? 0) - completion);
  if (prompt + completion === 0) return undefined;
  const details = counts.prompt_tokens_details ?? counts.input_tokens_details;
  const cacheRead = Math.min(
    prompt,
    details?.cached_tokens || counts.prompt_cache_hit_tokens || counts.cached_tokens || 0,
  );
  const cacheWrite5m = Math.min(prompt - cacheRead, details?.cache_write_tokens ?? 0);
  const reasoning = (counts.completion_tokens_details ?? counts.output_tokens_details)?.reasoning_tokens ?? 0;
  // Some servers count reasoning beside the completion and not inside it, which their total shows.
  const output = counts.total_tokens === prompt + completion + reasoning ? completion + reasoning : completion;
  const input = prompt - cacheRead - cacheWrite5m;
  return { usage: { input, cacheRead, cacheWrite5m, cacheWrite1h: 0, output, reasoning, searches: 0 }, terms: {} };
}
