import type { Usage } from '../plan.ts';
import { eventFrame, jsonReply, type NamedEvent, type Reply, streamReply } from '../reply.ts';
import { type Call, halvesOf, newId, piecesOf, promptTokens, sign, type Turn } from '../turn.ts';
import type { SimulatedDialect } from './dialect.ts';
import { cacheDetails, openai, unixSeconds } from './openai.ts';

/** An output item as it is added and as it ends, with the events between the two. */
interface Item {
  id: string;
  empty: object;
  whole: object;
  events: NamedEvent[];
}

function usageOf(usage: Usage): object {
  return {
    input_tokens: promptTokens(usage),
    input_tokens_details: cacheDetails(usage),
    output_tokens: usage.output,
    output_tokens_details: { reasoning_tokens: usage.reasoning },
    total_tokens: promptTokens(usage) + usage.output,
  };
}

function reasoningItem(text: string, encrypted: string): Item {
  const head = { id: newId('rs_'), type: 'reasoning' };
  const part = { type: 'summary_text', text };
  const events = [
    { type: 'response.reasoning_summary_part.added', part: { ...part, text: '' } },
    ...piecesOf(text).map((delta) => ({ type: 'response.reasoning_summary_text.delta', delta })),
    { type: 'response.reasoning_summary_text.done', text },
    { type: 'response.reasoning_summary_part.done', part },
  ];
  return {
    id: head.id,
    // Only the content in the finished item is whole.
    empty: { ...head, summary: [], encrypted_content: encrypted.slice(0, 8) },
    whole: { ...head, summary: [part], encrypted_content: encrypted },
    events: events.map((event) => ({ ...event, summary_index: 0 })),
  };
}

function messageItem(text: string): Item {
  const head = { id: newId('msg_'), type: 'message', role: 'assistant' };
  const part = { type: 'output_text', text, annotations: [] };
  const events = [
    { type: 'response.content_part.added', part: { ...part, text: '' } },
    ...piecesOf(text).map((delta) => ({ type: 'response.output_text.delta', delta, logprobs: [] })),
    { type: 'response.output_text.done', text, logprobs: [] },
    { type: 'response.content_part.done', part },
  ];
  return {
    id: head.id,
    empty: { ...head, status: 'in_progress', content: [] },
    whole: { ...head, status: 'completed', content: [part] },
    events: events.map((event) => ({ ...event, content_index: 0 })),
  };
}

function freeFormItem({ name, json: input }: Call): Item {
  const head = { id: newId('ctc_'), type: 'custom_tool_call', call_id: newId('call_'), name };
  return {
    id: head.id,
    empty: { ...head, status: 'in_progress', input: '' },
    whole: { ...head, status: 'completed', input },
    events: [
      ...halvesOf(input).map((delta) => ({ type: 'response.custom_tool_call_input.delta', delta })),
      { type: 'response.custom_tool_call_input.done', input },
    ],
  };
}

function functionItem({ name, namespace, json }: Call): Item {
  const head = { id: newId('fc_'), type: 'function_call', call_id: newId('call_'), name, namespace };
  return {
    id: head.id,
    empty: { ...head, status: 'in_progress', arguments: '' },
    whole: { ...head, status: 'completed', arguments: json },
    events: [
      ...halvesOf(json).map((delta) => ({ type: 'response.function_call_arguments.delta', delta })),
      { type: 'response.function_call_arguments.done', name, arguments: json },
    ],
  };
}

function itemEvents(item: Item, index: number): NamedEvent[] {
  return [
    { type: 'response.output_item.added', output_index: index, item: item.empty },
    ...item.events.map((event) => ({ ...event, output_index: index, item_id: item.id })),
    { type: 'response.output_item.done', output_index: index, item: item.whole },
  ];
}

function newResponse(): object {
  return { id: newId('resp_'), object: 'response', created_at: unixSeconds(), error: null, output: [], usage: null };
}

function generate(turn: Turn): Reply {
  const { model, reasoning, text, toolCalls, usage } = turn;
  const items = [
    ...(reasoning ? [reasoningItem(reasoning, sign(turn))] : []),
    ...(text ? [messageItem(text)] : []),
    ...toolCalls.map((call) => (call.isFreeForm ? freeFormItem(call) : functionItem(call))),
  ];
  const started = { ...newResponse(), model, status: 'in_progress' };
  const ending = turn.isTruncated
    ? { status: 'incomplete', incomplete_details: { reason: 'max_output_tokens' } }
    : { status: 'completed' };
  const ended = { ...started, ...ending, output: items.map((item) => item.whole), usage: usageOf(usage) };
  if (!turn.isStream) return jsonReply(ended);

  const events = [
    { type: 'response.created', response: started },
    ...items.flatMap(itemEvents),
    { type: `response.${ending.status}`, response: ended },
  ];
  return streamReply(events.map((event, index) => eventFrame({ ...event, sequence_number: index })));
}

function countTokens({ usage }: Turn): Reply {
  return jsonReply({ object: 'response.input_tokens', input_tokens: promptTokens(usage) });
}

function errorFrame(message: string): string {
  const response = { ...newResponse(), status: 'failed', error: { code: 'server_error', message } };
  return eventFrame({ type: 'response.failed', response });
}

export const responses: SimulatedDialect = {
  ...openai,
  providerType: 'codex',
  model: 'gpt-5',
  errorFrame,
  routes: [
    [/^POST \/v1\/responses$/, generate],
    [/^POST \/v1\/responses\/input_tokens$/, countTokens],
    ...openai.routes,
  ],
};
