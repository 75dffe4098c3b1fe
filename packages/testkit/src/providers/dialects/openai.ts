import { z } from 'zod';
import type { Usage } from '../plan.ts';
import { jsonReply, type Reply } from '../reply.ts';
import { bearerToken } from '../request.ts';
import { EMBEDDING, promptTokens, type Turn } from '../turn.ts';
import type { SimulatedDialect } from './dialect.ts';

const ERROR_CODES: Record<number, string> = { 401: 'invalid_api_key', 429: 'rate_limit_exceeded' };

const asksForBase64 = z.object({ encoding_format: z.literal('base64') });
const manyInputs = z.object({ input: z.array(z.string()) });

function error(status: number, message: string, code = ERROR_CODES[status]): object {
  const type = status >= 400 && status < 500 ? 'invalid_request_error' : 'server_error';
  return { error: { message, type, param: null, code: code ?? null } };
}

function embed({ request, model, usage }: Turn): Reply {
  const embedding = asksForBase64.safeParse(request.json).success
    ? Buffer.from(Float32Array.from(EMBEDDING).buffer).toString('base64')
    : EMBEDDING;
  const length = manyInputs.safeParse(request.json).data?.input.length ?? 1;
  const data = Array.from({ length }, (_, index) => ({ object: 'embedding', index, embedding }));
  const tokens = promptTokens(usage);
  return jsonReply({ object: 'list', model, data, usage: { prompt_tokens: tokens, total_tokens: tokens } });
}

function listModels({ model }: Turn): Reply {
  return jsonReply({ object: 'list', data: [{ id: model, object: 'model', created: 0, owned_by: 'simulated' }] });
}

export function cacheDetails({ cacheRead, cacheWrite }: Usage): object {
  return { cached_tokens: cacheRead, ...(cacheWrite > 0 && { cache_write_tokens: cacheWrite }) };
}

export function unixSeconds(): number {
  return Math.floor(Date.now() / 1000);
}

/** What Chat and Responses share. */
export const openai: Pick<SimulatedDialect, 'keyOf' | 'refuseKey' | 'error' | 'routes'> = {
  keyOf: bearerToken,
  refuseKey: () => jsonReply(error(401, 'Incorrect API key provided.'), 401),
  error,
  routes: [
    [/^POST \/v1\/embeddings$/, embed],
    [/^GET \/v1\/models$/, listModels],
  ],
};
