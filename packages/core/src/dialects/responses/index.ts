import type { Dialect } from '../dialect.ts';
import { decodeRequest } from './decode-request.ts';
import { abilities, encodeRequest } from './encode-request.ts';
import { errors } from './errors.ts';
import { patch } from './patch.ts';
import { reply } from './reply.ts';
import { request } from './request.ts';
import { readUsage } from './usage.ts';

export const responses: Dialect = {
  title: 'OpenAI Responses',
  request,
  conversation: { decode: decodeRequest, abilities, encode: encodeRequest, patch },
  reply,
  tokenCount: (tokens) => ({ object: 'response.input_tokens', input_tokens: tokens }),
  errors,
  usage: { field: 'usage', read: readUsage },
};
