import type { DialectName } from '@cch/core/config';
import { z } from 'zod';
import { firstReason } from './rule.ts';

/** The reasoning that one provider has given, by its signature. Chat has none, so there it is by the id of a call. */
export type Issued = Map<string, string>;

export interface ReplayRefusal {
  message: string;
  code?: string;
}

const PLACEHOLDERS = ['skip_thought_signature_validator', 'context_engineering_is_the_way_to_go'];

/** The entries of a list that have this shape. */
function those<Entry>(shape: z.ZodType<Entry>): z.ZodType<Entry[]> {
  return z
    .array(z.unknown())
    .catch([])
    .transform((entries) => entries.flatMap((entry) => shape.safeParse(entry).data ?? []));
}

const claudeBody = z.object({
  messages: those(z.object({ content: those(z.object({ thinking: z.string(), signature: z.string() })) })),
});
const chatBody = z.object({
  messages: those(
    z.object({ reasoning_content: z.string().nullish(), tool_calls: those(z.object({ id: z.string() })) }),
  ),
});
const responsesBody = z.object({ input: those(z.object({ encrypted_content: z.string() })) });
const geminiBody = z.object({
  contents: those(z.object({ parts: those(z.object({ thoughtSignature: z.string() })) })),
});

const CHECKS: Record<DialectName, (body: unknown, issued: Issued) => string | undefined> = {
  claude: (body, issued) =>
    firstReason(claudeBody.parse(body).messages, ({ content }, index) => {
      const isForeign = content.some(({ thinking, signature }) => issued.get(signature) !== thinking);
      return isForeign && `messages.${index}.content.0: Invalid \`signature\` in \`thinking\` block`;
    }),
  chat: (body, issued) =>
    firstReason(chatBody.parse(body).messages, ({ reasoning_content: reasoning, tool_calls: calls }) => {
      const isLost = calls.some(({ id }) => issued.has(id) && issued.get(id) !== reasoning);
      return isLost && 'The `reasoning_content` in the thinking mode must be passed back to the API.';
    }),
  responses: (body, issued) =>
    firstReason(
      responsesBody.parse(body).input,
      (item) => !issued.has(item.encrypted_content) && 'The encrypted content could not be verified.',
    ),
  gemini: (body, issued) =>
    firstReason(
      geminiBody.parse(body).contents.flatMap(({ parts }) => parts),
      ({ thoughtSignature: signature }) =>
        !issued.has(signature) && !PLACEHOLDERS.includes(signature) && 'Corrupted thought signature.',
    ),
};

/** A provider takes back only the reasoning that it gave, as it gave it. */
export function whyReplayIsRefused(dialect: DialectName, body: unknown, issued: Issued): ReplayRefusal | undefined {
  const message = CHECKS[dialect](body, issued);
  if (message === undefined) return undefined;
  return dialect === 'responses' ? { message, code: 'invalid_encrypted_content' } : { message };
}
