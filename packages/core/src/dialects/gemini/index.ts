import type { Dialect } from '../dialect.ts';
import { errors } from './errors.ts';
import { reply } from './reply.ts';
import { request } from './request.ts';
import { readUsage } from './usage.ts';

export const gemini: Dialect = {
  title: 'Gemini',
  request,
  reply,
  errors,
  usage: { field: 'usageMetadata', read: readUsage },
};
