import type { Dialect } from '../dialect.ts';
import { decodeRequest } from './decode-request.ts';
import { abilities, encodeRequest } from './encode-request.ts';
import { errors } from './errors.ts';
import { patch } from './patch.ts';
import { reply } from './reply.ts';
import { request } from './request.ts';
import { readUsage } from './usage.ts';

export const gemini: Dialect = {
  title: 'Gemini',
  request,
  conversation: { decode: decodeRequest, abilities, encode: encodeRequest, patch },
  reply,
  tokenCount: (tokens) => ({ totalTokens: tokens }),
  errors,
  usage: { field: 'usageMetadata', read: readUsage },
};
