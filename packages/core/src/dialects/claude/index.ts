import type { Dialect } from '../dialect.ts';
import { errors } from './errors.ts';
import { reply } from './reply.ts';
import { request } from './request.ts';
import { readUsage } from './usage.ts';

export const claude: Dialect = {
  title: 'Anthropic Messages',
  request,
  reply,
  errors,
  usage: { field: 'usage', read: readUsage },
};
