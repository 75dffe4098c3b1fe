import { z } from 'zod';
import type { Usage } from '../plan.ts';
import { dataFrame, JSON_TYPE, jsonReply, type Reply, rawJson, streamReply, toJson } from '../reply.ts';
import { EMBEDDING, newId, piecesOf, promptTokens, sign, type Turn } from '../turn.ts';
import type { SimulatedDialect } from './dialect.ts';

const STATUS_NAMES: Record<number, string> = {
  400: 'INVALID_ARGUMENT',
  401: 'UNAUTHENTICATED',
  402: 'RESOURCE_EXHAUSTED',
  403: 'PERMISSION_DENIED',
  404: 'NOT_FOUND',
  429: 'RESOURCE_EXHAUSTED',
  503: 'UNAVAILABLE',
  504: 'DEADLINE_EXCEEDED',
};

const batchSchema = z.object({ requests: z.array(z.unknown()) });

function error(code: number, message: string, details?: object[]): object {
  return { error: { code, message, status: STATUS_NAMES[code] ?? 'INTERNAL', details } };
}

function refuseKey(): Reply {
  const details = [{ '@type': 'type.googleapis.com/google.rpc.ErrorInfo', reason: 'API_KEY_INVALID' }];
  return jsonReply(error(400, 'API key not valid.', details), 400);
}

function usageOf(usage: Usage): object {
  return {
    promptTokenCount: promptTokens(usage),
    cachedContentTokenCount: usage.cacheRead || undefined,
    candidatesTokenCount: usage.output - usage.reasoning || undefined,
    thoughtsTokenCount: usage.reasoning || undefined,
    totalTokenCount: promptTokens(usage) + usage.output,
  };
}

function generate(turn: Turn): Reply {
  const { request, model, reasoning, text, toolCalls, usage } = turn;
  const head = { responseId: newId(''), modelVersion: model };
  const finish = turn.isTruncated ? 'MAX_TOKENS' : 'STOP';
  // The signature is on the first call, or with none on the last text.
  const signed = reasoning ? { thoughtSignature: sign(turn) } : {};
  const calls = toolCalls.map(({ name, json }, index) => ({
    functionCall: { name, args: rawJson(json) },
    ...(index === 0 && signed),
  }));
  const chunk = (parts: object[], counted: Usage, finishReason?: string): object => ({
    candidates: [{ index: 0, content: { role: 'model', parts }, finishReason }],
    usageMetadata: usageOf(counted),
    ...head,
  });
  if (!turn.isStream) {
    const thoughts = reasoning ? [{ text: reasoning, thought: true }] : [];
    const words = text ? [{ text, ...(calls.length === 0 && signed) }] : [];
    return jsonReply(chunk([...thoughts, ...words, ...calls], usage, finish));
  }

  const pieces = [
    ...piecesOf(reasoning).map((piece) => ({ text: piece, thought: true })),
    ...piecesOf(text).map((piece) => ({ text: piece })),
  ];
  const chunks = [
    ...pieces.map((part) => chunk([part], { ...usage, output: 0, reasoning: 0 })),
    chunk(calls.length > 0 ? calls : [{ text: '', ...signed }], usage, finish),
  ];
  if (request.url.searchParams.get('alt') === 'sse' || !request.isStream) return streamReply(chunks.map(dataFrame));
  // Without `alt=sse` the stream is one JSON array, sent an element at a time.
  const elements = chunks.map((element, index) => `${index === 0 ? '[' : ',\r\n'}${toJson(element)}`);
  return { status: 200, contentType: JSON_TYPE, frames: [...elements, ']'] };
}

function embedBatch({ request }: Turn): Reply {
  const requests = batchSchema.safeParse(request.json).data?.requests ?? [];
  return jsonReply({ embeddings: requests.map(() => ({ values: EMBEDDING })) });
}

function listModels({ model }: Turn): Reply {
  const supportedGenerationMethods = ['generateContent', 'countTokens'];
  return jsonReply({ models: [{ name: `models/${model}`, displayName: model, supportedGenerationMethods }] });
}

function action(name: string): RegExp {
  return new RegExp(`^POST /v1(beta)?/models/.+:${name}$`);
}

export const gemini: SimulatedDialect = {
  providerType: 'gemini',
  model: 'gemini-2.5-pro',
  keyOf: (request) => request.headers['x-goog-api-key'] ?? request.url.searchParams.get('key'),
  refuseKey,
  error: (status, message) => error(status, message),
  // Bare JSON, with no `data:`: the one form that every version of the SDK raises.
  errorFrame: (message) => `${JSON.stringify(error(503, message))}\n`,
  routes: [
    [action('generateContent'), generate],
    [action('streamGenerateContent'), generate],
    [action('countTokens'), ({ usage }) => jsonReply({ totalTokens: promptTokens(usage) })],
    [action('embedContent'), () => jsonReply({ embedding: { values: EMBEDDING } })],
    [action('batchEmbedContents'), embedBatch],
    [/^GET \/v1(beta)?\/models$/, listModels],
  ],
};
