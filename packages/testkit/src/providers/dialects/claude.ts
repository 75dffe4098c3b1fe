import type { Usage } from '../plan.ts';
import { eventFrame, jsonReply, type NamedEvent, type Reply, rawJson, streamReply } from '../reply.ts';
import { bearerToken } from '../request.ts';
import { type Call, halvesOf, newId, piecesOf, promptTokens, sign, type Turn } from '../turn.ts';
import type { SimulatedDialect } from './dialect.ts';

/** A content block as it starts and as it ends, with the deltas between the two. */
interface Block {
  empty: object;
  whole: object;
  deltas: object[];
}

const ERROR_TYPES: Record<number, string> = {
  401: 'authentication_error',
  402: 'billing_error',
  403: 'permission_error',
  404: 'not_found_error',
  413: 'request_too_large',
  429: 'rate_limit_error',
  529: 'overloaded_error',
};

function error(status: number, message: string): NamedEvent {
  const type = ERROR_TYPES[status] ?? (status >= 400 && status < 500 ? 'invalid_request_error' : 'api_error');
  return { type: 'error', error: { type, message }, request_id: newId('req_') };
}

function usageOf(usage: Usage): object {
  return {
    input_tokens: usage.input,
    cache_read_input_tokens: usage.cacheRead,
    cache_creation_input_tokens: usage.cacheWrite,
    cache_creation: { ephemeral_5m_input_tokens: usage.cacheWrite, ephemeral_1h_input_tokens: 0 },
    ...outputUsageOf(usage),
  };
}

function outputUsageOf({ output, reasoning }: Usage): object {
  return { output_tokens: output, ...(reasoning > 0 && { output_tokens_details: { thinking_tokens: reasoning } }) };
}

function thinkingBlock(thinking: string, signature: string): Block {
  return {
    empty: { type: 'thinking', thinking: '', signature: '' },
    whole: { type: 'thinking', thinking, signature },
    deltas: [
      ...piecesOf(thinking).map((piece) => ({ type: 'thinking_delta', thinking: piece })),
      { type: 'signature_delta', signature },
    ],
  };
}

function textBlock(text: string): Block {
  return {
    empty: { type: 'text', text: '' },
    whole: { type: 'text', text },
    deltas: piecesOf(text).map((piece) => ({ type: 'text_delta', text: piece })),
  };
}

function callBlock({ name, json }: Call): Block {
  const head = { type: 'tool_use', id: newId('toolu_'), name };
  return {
    empty: { ...head, input: {} },
    whole: { ...head, input: rawJson(json) },
    deltas: halvesOf(json).map((half) => ({ type: 'input_json_delta', partial_json: half })),
  };
}

function blocksOf(turn: Turn): Block[] {
  return [
    ...(turn.reasoning ? [thinkingBlock(turn.reasoning, sign(turn))] : []),
    ...(turn.text ? [textBlock(turn.text)] : []),
    ...turn.toolCalls.map(callBlock),
  ];
}

function blockEvents({ empty, deltas }: Block, index: number): NamedEvent[] {
  return [
    { type: 'content_block_start', index, content_block: empty },
    ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
    { type: 'content_block_stop', index },
  ];
}

function generate(turn: Turn): Reply {
  const head = { id: newId('msg_'), type: 'message', role: 'assistant', model: turn.model };
  const ending = turn.toolCalls.length > 0 ? 'tool_use' : 'end_turn';
  const stop = { stop_reason: turn.isTruncated ? 'max_tokens' : ending, stop_sequence: null };
  const blocks = blocksOf(turn);
  const content = blocks.map((block) => block.whole);
  if (!turn.isStream) return jsonReply({ ...head, content, ...stop, usage: usageOf(turn.usage) });

  const usage = usageOf({ ...turn.usage, output: 1, reasoning: 0 });
  const events = [
    { type: 'message_start', message: { ...head, content: [], stop_reason: null, stop_sequence: null, usage } },
    ...blocks.flatMap(blockEvents),
    { type: 'message_delta', delta: stop, usage: outputUsageOf(turn.usage) },
    { type: 'message_stop' },
  ];
  return streamReply(events.map(eventFrame));
}

function listModels({ model }: Turn): Reply {
  const data = [{ type: 'model', id: model, display_name: model, created_at: '2025-01-01T00:00:00Z' }];
  return jsonReply({ data, has_more: false, first_id: model, last_id: model });
}

export const claude: SimulatedDialect = {
  providerType: 'claude',
  model: 'claude-sonnet-4-5',
  keyOf: (request) => request.headers['x-api-key'] ?? bearerToken(request),
  refuseKey: () => jsonReply(error(401, 'invalid x-api-key'), 401),
  error,
  errorFrame: (message) => eventFrame(error(529, message)),
  routes: [
    [/^POST \/v1\/messages$/, generate],
    [/^POST \/v1\/messages\/count_tokens$/, ({ usage }) => jsonReply({ input_tokens: promptTokens(usage) })],
    [/^GET \/v1\/models$/, listModels],
  ],
};
