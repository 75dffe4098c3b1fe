import { z } from 'zod';
import { anyObject, plainObjectSchema } from './schemas.ts';

const cacheMark = z.strictObject({ type: z.literal('ephemeral'), ttl: z.enum(['5m', '1h']).optional() });
const cacheable = { cache_control: cacheMark.nullish() };
const toolName = z.string().regex(/^[\w-]{1,128}$/);
const toolId = z.string().regex(/^[\w-]+$/);
const words = z.string().regex(/\S/, 'text must contain more than whitespace');

const text = z.object({ type: z.literal('text'), text: words, ...cacheable });
const source = z.looseObject({ type: z.enum(['base64', 'url', 'text', 'content', 'file']) });
const media = z.object({ type: z.enum(['image', 'document']), source, ...cacheable });
const reference = z.object({ type: z.literal('tool_reference'), tool_name: toolName, ...cacheable });

const block = z.discriminatedUnion('type', [
  text,
  media,
  z.object({ type: z.literal('tool_use'), id: toolId, name: toolName, input: anyObject, ...cacheable }),
  z.object({
    type: z.literal('tool_result'),
    tool_use_id: toolId,
    content: z.union([z.string(), z.array(z.discriminatedUnion('type', [text, media, reference]))]).optional(),
    ...cacheable,
  }),
  z.strictObject({ type: z.literal('thinking'), thinking: z.string(), signature: z.string().min(1) }),
  z.strictObject({ type: z.literal('redacted_thinking'), data: z.string().min(1) }),
  z.object({ type: z.enum(['server_tool_use', 'web_search_tool_result']), ...cacheable }),
]);

function asBlocks(content: unknown): unknown {
  return typeof content === 'string' ? [{ type: 'text', text: content }] : content;
}

const message = z.strictObject({
  role: z.enum(['user', 'assistant', 'system']),
  content: z.preprocess(asBlocks, z.array(block).min(1)),
});

const tool = z.union([
  z.object({ type: z.string().regex(/_\d{8}$/), name: toolName, ...cacheable }),
  z.object({ name: toolName, input_schema: plainObjectSchema, ...cacheable }),
]);

export const claudeShape = z.strictObject({
  model: z.string().min(1),
  max_tokens: z.int().min(1),
  messages: z.array(message).min(1),
  system: z.preprocess(asBlocks, z.array(text)).default([]),
  tools: z.array(tool).default([]),
  tool_choice: z.object({ type: z.enum(['auto', 'any', 'tool', 'none']), name: z.string().optional() }).optional(),
  thinking: z
    .discriminatedUnion('type', [
      z.object({ type: z.literal('enabled'), budget_tokens: z.int().min(1024) }),
      z.object({ type: z.enum(['adaptive', 'disabled', 'between_tools']) }),
    ])
    .optional(),
  output_config: z.object({ effort: z.enum(['low', 'medium', 'high', 'xhigh', 'max']).optional() }).optional(),
  temperature: z.number().min(0).max(1).optional(),
  top_p: z.number().min(0).max(1).optional(),
  top_k: z.int().optional(),
  stop_sequences: z.array(words).optional(),
  stream: z.boolean().optional(),
  metadata: anyObject.optional(),
  context_management: anyObject.optional(),
  service_tier: z.string().optional(),
  ...cacheable,
});

export type ClaudeBody = z.infer<typeof claudeShape>;
export type ClaudeMessage = z.infer<typeof message>;
