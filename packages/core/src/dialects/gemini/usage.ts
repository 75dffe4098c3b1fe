import { z } from 'zod';
import { NO_USAGE } from '../../pricing/usage.ts';
import { maybeCount, maybeText } from '../lenient.ts';
import type { ReportedUsage } from '../reply-tap.ts';

const usageSchema = z.object({
  promptTokenCount: maybeCount,
  cachedContentTokenCount: maybeCount,
  toolUsePromptTokenCount: maybeCount,
  candidatesTokenCount: maybeCount,
  thoughtsTokenCount: maybeCount,
  totalTokenCount: maybeCount,
  serviceTier: maybeText,
  trafficType: maybeText,
});

export function readUsage(value: unknown): ReportedUsage | undefined {
  const counts = usageSchema.safeParse(value).data;
  if (!counts) return undefined;
  const prompt = (counts.promptTokenCount ?? 0) + (counts.toolUsePromptTokenCount ?? 0);
  const cacheRead = Math.min(prompt, counts.cachedContentTokenCount ?? 0);
  const candidates = counts.candidatesTokenCount ?? 0;
  const reasoning = counts.thoughtsTokenCount ?? 0;
  // Thoughts are counted beside the candidates, unless the total shows that they are inside already.
  const output = prompt + candidates === counts.totalTokenCount ? candidates : candidates + reasoning;
  const tier = /priority|flex/.exec(`${counts.serviceTier} ${counts.trafficType}`.toLowerCase())?.[0];
  return { usage: { ...NO_USAGE, input: prompt - cacheRead, cacheRead, output, reasoning }, terms: { tier } };
}
