import { z } from 'zod';
import { checkOf, firstReason, haveSameMembers, whyRepeated } from './rule.ts';
import { NOT_STRICT, plainObjectSchema, suitsStrictMode } from './schemas.ts';

const REASONING_MODEL = /^(o\d|gpt-[5-9])/;

const name = z.string().regex(/^[\w-]{1,64}$/);
const id = z.string().min(1).max(40);
const textPart = z.object({ type: z.literal('text'), text: z.string() });
const userPart = z.discriminatedUnion('type', [
  textPart,
  z.object({ type: z.literal('image_url'), image_url: z.object({ url: z.string().min(1) }) }),
  z.object({ type: z.enum(['file', 'input_audio']) }),
]);
const text = z.union([z.string(), z.array(textPart).min(1)]);
const call = z.object({ id, type: z.literal('function'), function: z.object({ name, arguments: z.string() }) });

const message = z.discriminatedUnion('role', [
  z.object({ role: z.enum(['system', 'developer']), content: text }),
  z.object({ role: z.literal('user'), content: z.union([z.string(), z.array(userPart).min(1)]) }),
  z.object({ role: z.literal('tool'), tool_call_id: id, content: text }),
  z
    .object({ role: z.literal('assistant'), content: text.nullish(), tool_calls: z.array(call).min(1).optional() })
    .refine(({ content, tool_calls: calls }) => (content ?? calls) !== undefined, 'needs content or tool_calls'),
]);

const definition = z
  .object({ name, parameters: plainObjectSchema.optional(), strict: z.boolean().nullish() })
  .refine(({ strict, parameters }) => !strict || suitsStrictMode(parameters), NOT_STRICT);

const shape = z.object({
  model: z.string().min(1),
  messages: z.array(message).min(1),
  tools: z
    .array(z.object({ type: z.literal('function'), function: definition }))
    .min(1)
    .max(128)
    .optional(),
  tool_choice: z.union([z.enum(['auto', 'none', 'required']), z.object({ function: z.object({ name }) })]).optional(),
  parallel_tool_calls: z.boolean().optional(),
  stop: z.union([z.string(), z.array(z.string()).max(4)]).nullish(),
  temperature: z.number().min(0).max(2).nullish(),
  max_tokens: z.int().min(1).nullish(),
  stream: z.boolean().nullish(),
  stream_options: z.object({}).nullish(),
});
type Body = z.infer<typeof shape>;

function callIds(entry: z.infer<typeof message> | undefined): string[] {
  return entry?.role === 'assistant' ? (entry.tool_calls?.map((made) => made.id) ?? []) : [];
}

function callsAreAnswered({ messages }: Body): string | undefined {
  if (messages[0]?.role === 'tool') return 'messages.0: a tool message must answer a call';
  return firstReason(messages, (entry, index) => {
    if (entry.role === 'tool') return undefined;
    const results: string[] = [];
    for (const next of messages.slice(index + 1)) {
      if (next.role !== 'tool') break;
      results.push(next.tool_call_id);
    }
    if (haveSameMembers(callIds(entry), results)) return whyRepeated('tool call ids', results);
    return `messages.${index}: tool_calls must be followed by one tool message for each id, and by no other`;
  });
}

function toolChoice({ tools, tool_choice: choice, parallel_tool_calls: isParallel }: Body): string | false {
  if (!tools) return (choice ?? isParallel) !== undefined && 'tool_choice and parallel_tool_calls need tools';
  const isUnknown = typeof choice === 'object' && !tools.some((tool) => tool.function.name === choice.function.name);
  return isUnknown && 'tool_choice names no given tool';
}

export const checkChat = checkOf(shape, [
  callsAreAnswered,
  toolChoice,
  ({ tools = [] }) =>
    whyRepeated(
      'tool names',
      tools.map((tool) => tool.function.name),
    ),
  (body) => Boolean(body.stream_options) && !body.stream && 'stream_options is only allowed with stream',
  (body, model) => REASONING_MODEL.test(model) && Boolean(body.max_tokens) && 'use max_completion_tokens on this model',
]);
