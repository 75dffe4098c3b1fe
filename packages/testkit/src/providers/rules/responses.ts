import { z } from 'zod';
import { checkOf, firstReason, whyRepeated } from './rule.ts';
import { NOT_STRICT, plainObjectSchema, suitsStrictMode } from './schemas.ts';

const name = z.string().regex(/^[\w-]{1,128}$/);
const callId = z.string().min(1).max(64);
const text = z.string().max(10_485_760);
const idOf = (prefix: string): z.ZodType<string | null | undefined> => z.string().startsWith(prefix).nullish();

const inputPart = z.discriminatedUnion('type', [
  z.object({ type: z.literal('input_text'), text }),
  z.object({ type: z.enum(['input_image', 'input_file']) }),
]);
const given = z.union([text, z.array(inputPart)]);
const said = z.union([text, z.array(z.object({ type: z.enum(['output_text', 'refusal']) }))]);

const item = z.discriminatedUnion('type', [
  z.discriminatedUnion('role', [
    z.object({ type: z.literal('message'), role: z.enum(['user', 'system', 'developer']), content: given }),
    z.object({ type: z.literal('message'), role: z.literal('assistant'), id: idOf('msg'), content: said }),
  ]),
  z.object({ type: z.literal('function_call'), id: idOf('fc'), call_id: callId, name, arguments: z.string() }),
  z.object({ type: z.literal('custom_tool_call'), id: idOf('ctc'), call_id: callId, name, input: z.string() }),
  z.object({ type: z.enum(['function_call_output', 'custom_tool_call_output']), call_id: callId, output: given }),
  z.object({
    type: z.literal('reasoning'),
    id: idOf('rs'),
    summary: z.array(z.object({ type: z.literal('summary_text'), text })),
    encrypted_content: z.string().nullish(),
  }),
  z.object({
    type: z.enum(['web_search_call', 'tool_search_call', 'tool_search_output', 'additional_tools', 'compaction']),
  }),
]);

const tool = z.discriminatedUnion('type', [
  z
    .object({
      type: z.literal('function'),
      name,
      parameters: plainObjectSchema.nullish(),
      strict: z.boolean().nullish(),
    })
    .refine(({ strict, parameters }) => !strict || suitsStrictMode(parameters), NOT_STRICT),
  z.object({ type: z.enum(['custom', 'namespace']), name }),
  z.object({ type: z.enum(['web_search', 'tool_search']) }),
]);

/** Text stands for one user message, and a message may leave out its `type`. */
function asItems(input: unknown): unknown {
  const items = typeof input === 'string' ? [{ role: 'user', content: input }] : input;
  return Array.isArray(items) ? items.map((entry) => ({ type: 'message', ...entry })) : items;
}

const unknownParameter = z.never('Unknown parameter.').optional();

const shape = z.object({
  model: z.string().min(1),
  input: z.preprocess(asItems, z.array(item).min(1)),
  tools: z.array(tool).default([]),
  tool_choice: z.union([z.enum(['auto', 'none', 'required']), z.object({ name: name.optional() })]).optional(),
  max_output_tokens: z.int().min(16).nullish(),
  temperature: z.number().min(0).max(2).nullish(),
  store: z.boolean().nullish(),
  prompt_cache_key: z.string().max(64).nullish(),
  ...{ stop: unknownParameter, top_k: unknownParameter, max_tokens: unknownParameter, messages: unknownParameter },
});
type Body = z.infer<typeof shape>;

function callsAreAnswered({ input }: Body): string | undefined {
  const waiting = new Set<string>();
  for (const entry of input) {
    if (!('call_id' in entry)) continue;
    if ('name' in entry) waiting.add(entry.call_id);
    else if (!waiting.delete(entry.call_id)) return `No tool call found for output with call_id ${entry.call_id}.`;
  }
  return firstReason([...waiting], (id) => `No tool output found for function call ${id}.`);
}

function reasoningIsWhole({ input, store }: Body): string | undefined {
  return firstReason(input, (entry) => {
    const isLost = entry.type === 'reasoning' && store === false && !entry.encrypted_content;
    return isLost && `Item with id '${entry.id}' not found. Items are not persisted when store is set to false.`;
  });
}

function toolNames({ tools }: Body): string[] {
  return tools.flatMap((entry) => ('name' in entry ? [entry.name] : []));
}

function toolChoice(body: Body): string | false {
  const choice = body.tool_choice;
  if (choice === 'required') return body.tools.length === 0 && 'tool_choice "required" needs tools';
  const chosen = typeof choice === 'object' ? choice.name : undefined;
  return chosen !== undefined && !toolNames(body).includes(chosen) && 'tool_choice names no given tool';
}

export const checkResponses = checkOf(shape, [
  ({ input }) =>
    whyRepeated(
      'call ids',
      input.map((entry) => ('name' in entry ? entry.call_id : undefined)),
    ),
  ({ input }) =>
    whyRepeated(
      'item ids',
      input.map((entry) => ('id' in entry && entry.id) || undefined),
    ),
  (body) => whyRepeated('tool names', toolNames(body)),
  callsAreAnswered,
  reasoningIsWhole,
  toolChoice,
]);
