import type { Dialect } from '../dialect.ts';
import { errors } from './errors.ts';
import { reply } from './reply.ts';
import { request } from './request.ts';
import { readUsage } from './usage.ts';

export const responses: Dialect = {
  title: 'OpenAI Responses',
  request,
  reply,
  errors,
  usage: { field: 'usage', read: readUsage },
};
