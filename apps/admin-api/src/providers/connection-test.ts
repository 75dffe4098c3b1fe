import {
  type Connection,
  type ConnectionTest,
  type Discovery,
  MAX_MODEL_PATTERNS,
  modelNameSchema,
} from '@cch/core/admin';
import { PROVIDER_TYPES } from '@cch/core/config';
import { DIALECTS } from '@cch/core/dialects';
import { encodeText, parseJson } from '@cch/core/json';
import { providerHeaders, targetOf, UpstreamError, type UpstreamRequest } from '@cch/upstream';
import { z } from 'zod';
import type { Dependencies } from '../dependencies.ts';
import { diagnose, requireReply } from './diagnosis.ts';
import { PROBES, type Probe } from './probes.ts';
import { wholeReply } from './whole-reply.ts';

const TIMEOUT_MS = 30_000;
const MAX_PAGES = 10;

const entriesSchema = z.array(z.union([z.object({ id: z.string() }), z.object({ name: z.string() })]));
const pageSchema = z.union([
  z
    .object({ data: entriesSchema.nullable(), has_more: z.boolean().optional(), last_id: z.string().nullish() })
    .transform((page) => ({ entries: page.data ?? [], next: (page.has_more && page.last_id) || undefined })),
  z
    .object({ models: entriesSchema, nextPageToken: z.string().nullish() })
    .transform((page) => ({ entries: page.models, next: page.nextPageToken || undefined })),
  entriesSchema.transform((entries) => ({ entries, next: undefined })),
]);

async function send(
  connection: Connection,
  { path, query, body }: Probe,
  { upstream, hub }: Dependencies,
): Promise<unknown> {
  const headers = providerHeaders(connection.providerType, connection.key, hub.version);
  const request: UpstreamRequest = {
    ...targetOf(connection, path, query),
    method: body ? 'POST' : 'GET',
    headers: body ? { ...headers, 'content-type': 'application/json' } : headers,
    body: body && encodeText(JSON.stringify(body)),
    firstByteTimeoutMs: TIMEOUT_MS,
    idleTimeoutMs: TIMEOUT_MS,
  };
  return parseJson(await wholeReply(upstream, request, TIMEOUT_MS));
}

async function listModels(connection: Connection, dependencies: Dependencies): Promise<string[]> {
  const probes = PROBES[PROVIDER_TYPES[connection.providerType].dialect];
  const names = new Set<string>();
  let cursor: string | undefined;
  for (let count = 0; count === 0 || (cursor && count < MAX_PAGES); count++) {
    const page = pageSchema.safeParse(await send(connection, probes.list(cursor), dependencies)).data;
    if (!page) throw new UpstreamError('wrong-url', 'The answer is not a list of models.');
    for (const entry of page.entries) names.add(('id' in entry ? entry.id : entry.name).replace(/^models\//, ''));
    cursor = page.next;
  }
  return [...names]
    .filter((name) => modelNameSchema.safeParse(name).success)
    .sort()
    .slice(0, MAX_MODEL_PATTERNS);
}

async function askModel(connection: Connection, model: string, dependencies: Dependencies): Promise<string> {
  const { dialect } = PROVIDER_TYPES[connection.providerType];
  const tap = DIALECTS[dialect].reply.tap(false);
  tap.readWhole(await send(connection, PROBES[dialect].ask(model), dependencies));
  requireReply(tap, dialect);
  return `The provider took the key, and ${model} answered.`;
}

export async function discoverModels(connection: Connection, dependencies: Dependencies): Promise<Discovery> {
  let models: string[] = [];
  const diagnosis = await diagnose(connection, async () => {
    models = await listModels(connection, dependencies);
    return `The provider answered, and lists ${models.length} ${models.length === 1 ? 'model' : 'models'}.`;
  });
  return { ...diagnosis, models };
}

/** With a model it asks for a few tokens, which proves the key and the credit; with none it reads the model list. */
export function testConnection(
  connection: Connection,
  model: string | undefined,
  dependencies: Dependencies,
): Promise<ConnectionTest> {
  if (model === undefined) return discoverModels(connection, dependencies);
  return diagnose(connection, () => askModel(connection, model, dependencies));
}
