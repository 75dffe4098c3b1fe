import type { DialectName } from '@cch/core/config';
import { z } from 'zod';
import { checkChat } from './chat.ts';
import { checkClaude } from './claude.ts';
import { checkGemini } from './gemini.ts';
import { checkResponses } from './responses.ts';
import type { Check } from './rule.ts';

const CHECKS: Record<DialectName, Check> = {
  claude: checkClaude,
  chat: checkChat,
  responses: checkResponses,
  gemini: checkGemini,
};

const namesModel = z.object({ model: z.string() });

/** Why the vendor, by its documents, would answer this body with a 400. Gemini's body names no model, so pass it. */
export function whyRefused(dialect: DialectName, body: unknown, model?: string): string | undefined {
  return CHECKS[dialect](body, model ?? namesModel.safeParse(body).data?.model ?? '');
}
