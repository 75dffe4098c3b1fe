import { z } from 'zod';
import type { Usage } from '../plan.ts';
import { dataFrame, jsonReply, type Reply, streamReply } from '../reply.ts';
import { halvesOf, newId, piecesOf, promptTokens, type Turn } from '../turn.ts';
import type { SimulatedDialect } from './dialect.ts';
import { cacheDetails, openai, unixSeconds } from './openai.ts';

interface Call {
  id: string;
  type: 'function';
  function: { name: string; arguments: string };
}

const asksForUsage = z.object({ stream_options: z.object({ include_usage: z.literal(true) }) });

function usageOf(usage: Usage): object {
  return {
    prompt_tokens: promptTokens(usage),
    completion_tokens: usage.output,
    total_tokens: promptTokens(usage) + usage.output,
    prompt_tokens_details: cacheDetails(usage),
    completion_tokens_details: { reasoning_tokens: usage.reasoning },
  };
}

function callsOf({ toolCalls }: Turn): Call[] {
  return toolCalls.map(({ name, json }) => ({
    id: newId('call_'),
    type: 'function',
    function: { name, arguments: json },
  }));
}

function callDeltas(call: Call, index: number): object[] {
  return [
    { tool_calls: [{ index, ...call, function: { name: call.function.name, arguments: '' } }] },
    ...halvesOf(call.function.arguments).map((half) => ({ tool_calls: [{ index, function: { arguments: half } }] })),
  ];
}

function generate(turn: Turn): Reply {
  const head = { id: newId('chatcmpl-'), created: unixSeconds(), model: turn.model };
  const calls = callsOf(turn);
  if (turn.reasoning) for (const { id } of calls) turn.issued.set(id, turn.reasoning);
  const ending = calls.length > 0 ? 'tool_calls' : 'stop';
  const finish = { index: 0, finish_reason: turn.isTruncated ? 'length' : ending };
  const usage = usageOf(turn.usage);
  if (!turn.isStream) {
    const message = {
      role: 'assistant',
      content: turn.text || null,
      reasoning_content: turn.reasoning || undefined,
      ...(calls.length > 0 && { tool_calls: calls }),
    };
    return jsonReply({ ...head, object: 'chat.completion', choices: [{ ...finish, message }], usage });
  }

  const deltas = [
    { role: 'assistant', content: '' },
    ...piecesOf(turn.reasoning).map((piece) => ({ reasoning_content: piece })),
    ...piecesOf(turn.text).map((content) => ({ content })),
    ...calls.flatMap(callDeltas),
  ];
  const chunks = [
    ...deltas.map((delta) => ({ choices: [{ index: 0, delta, finish_reason: null }] })),
    { choices: [{ ...finish, delta: {} }] },
    ...(asksForUsage.safeParse(turn.request.json).success ? [{ choices: [], usage }] : []),
  ];
  const frames = chunks.map((chunk) => dataFrame({ ...head, object: 'chat.completion.chunk', ...chunk }));
  return streamReply([...frames, 'data: [DONE]\n\n']);
}

export const chat: SimulatedDialect = {
  ...openai,
  providerType: 'openai-compatible',
  model: 'gpt-4.1',
  errorFrame: (message) => dataFrame(openai.error(500, message)),
  routes: [[/^POST \/v1\/chat\/completions$/, generate], ...openai.routes],
};
