import { z } from 'zod';
import { id, modelName, pageOf, pageQuery, text } from './fields.ts';
import {
  createdKeySchema,
  keyPatchSchema,
  keySchema,
  newKeySchema,
  newUserSchema,
  userPatchSchema,
  userSchema,
} from './people.ts';
import type { Permission } from './permissions.ts';
import { playgroundChatSchema, playgroundResultSchema } from './playground.ts';
import { newPriceSchema, pricePatchSchema, priceSchema, shippedPriceSchema } from './prices.ts';
import {
  connectionSchema,
  connectionTestSchema,
  discoverySchema,
  newProviderSchema,
  providerPatchSchema,
  providerSchema,
  testOptionsSchema,
} from './providers.ts';
import { auditEntrySchema, hubSchema, loginSchema, sessionSchema } from './session.ts';
import { overviewQuerySchema, overviewSchema, requestQuerySchema, requestSchema } from './usage.ts';

export interface Endpoint {
  route: `${'GET' | 'POST' | 'PATCH' | 'DELETE'} /api/${string}`;
  summary: string;
  permission: Permission | 'public';
  query?: z.ZodType;
  body?: z.ZodType;
  /** With none, the answer is a 204. */
  reply?: z.ZodType;
  creates?: true;
}

const listQuery = z.strictObject({ ...pageQuery, search: text(120).optional().describe('Part of a name.') });

/** The admin API. Its routes, its OpenAPI document and its typed client are all made from this table. */
export const ENDPOINTS = {
  login: {
    route: 'POST /api/auth/login',
    summary: 'Sign in, and get the session cookie',
    permission: 'public',
    body: loginSchema,
    reply: sessionSchema,
  },
  logout: { route: 'POST /api/auth/logout', summary: 'Sign out', permission: 'public' },
  getSession: {
    route: 'GET /api/auth/session',
    summary: 'Who is calling',
    permission: 'session',
    reply: sessionSchema,
  },
  getHub: { route: 'GET /api/hub', summary: "The hub's version and address", permission: 'session', reply: hubSchema },

  listProviders: {
    route: 'GET /api/providers',
    summary: 'List providers',
    permission: 'providers:read',
    query: listQuery,
    reply: pageOf(providerSchema),
  },
  createProvider: {
    route: 'POST /api/providers',
    summary: 'Add a provider',
    permission: 'providers:write',
    body: newProviderSchema,
    reply: providerSchema,
    creates: true,
  },
  getProvider: {
    route: 'GET /api/providers/:id',
    summary: 'Read a provider',
    permission: 'providers:read',
    reply: providerSchema,
  },
  updateProvider: {
    route: 'PATCH /api/providers/:id',
    summary: 'Change a provider; a new url needs the key again',
    permission: 'providers:write',
    body: providerPatchSchema,
    reply: providerSchema,
  },
  deleteProvider: {
    route: 'DELETE /api/providers/:id',
    summary: 'Remove a provider and its credential',
    permission: 'providers:write',
  },
  testProvider: {
    route: 'POST /api/providers/:id/test',
    summary: "Test a provider's connection",
    permission: 'providers:write',
    body: testOptionsSchema,
    reply: connectionTestSchema,
  },
  discoverProviderModels: {
    route: 'POST /api/providers/:id/models',
    summary: 'Ask a provider for its models',
    permission: 'providers:write',
    reply: discoverySchema,
  },
  testConnection: {
    route: 'POST /api/providers/test',
    summary: 'Test a connection before saving it',
    permission: 'providers:write',
    body: connectionSchema.extend(testOptionsSchema.shape),
    reply: connectionTestSchema,
  },
  discoverModels: {
    route: 'POST /api/providers/models',
    summary: 'Ask a provider for its models before saving it',
    permission: 'providers:write',
    body: connectionSchema,
    reply: discoverySchema,
  },
  chatInPlayground: {
    route: 'POST /api/playground',
    summary: 'Chat with a provider as a client would; the provider bills it, and it is not in the ledger',
    permission: 'providers:write',
    body: playgroundChatSchema,
    reply: playgroundResultSchema,
  },

  listUsers: {
    route: 'GET /api/users',
    summary: 'List users',
    permission: 'users:read',
    query: listQuery,
    reply: pageOf(userSchema),
  },
  createUser: {
    route: 'POST /api/users',
    summary: 'Add a user',
    permission: 'users:write',
    body: newUserSchema,
    reply: userSchema,
    creates: true,
  },
  getUser: { route: 'GET /api/users/:id', summary: 'Read a user', permission: 'users:read', reply: userSchema },
  updateUser: {
    route: 'PATCH /api/users/:id',
    summary: 'Change a user',
    permission: 'users:write',
    body: userPatchSchema,
    reply: userSchema,
  },
  deleteUser: { route: 'DELETE /api/users/:id', summary: 'Remove a user and their keys', permission: 'users:write' },

  listKeys: {
    route: 'GET /api/keys',
    summary: 'List keys',
    permission: 'keys:read',
    query: listQuery.extend({ userId: id.optional() }),
    reply: pageOf(keySchema),
  },
  createKey: {
    route: 'POST /api/keys',
    summary: 'Make a key, which is shown this once',
    permission: 'keys:write',
    body: newKeySchema,
    reply: createdKeySchema,
    creates: true,
  },
  getKey: { route: 'GET /api/keys/:id', summary: 'Read a key', permission: 'keys:read', reply: keySchema },
  updateKey: {
    route: 'PATCH /api/keys/:id',
    summary: 'Change a key',
    permission: 'keys:write',
    body: keyPatchSchema,
    reply: keySchema,
  },
  deleteKey: { route: 'DELETE /api/keys/:id', summary: 'Remove a key', permission: 'keys:write' },

  listPrices: {
    route: 'GET /api/prices',
    summary: 'List manual prices',
    permission: 'prices:read',
    query: listQuery.extend({ search: modelName.optional() }),
    reply: pageOf(priceSchema),
  },
  listShippedPrices: {
    route: 'GET /api/prices/shipped',
    summary: 'List the prices that come with the hub',
    permission: 'prices:read',
    reply: pageOf(shippedPriceSchema),
  },
  setPrice: {
    route: 'POST /api/prices',
    summary: "Set or replace a model's manual price",
    permission: 'prices:write',
    body: newPriceSchema,
    reply: priceSchema,
    creates: true,
  },
  getPrice: {
    route: 'GET /api/prices/:id',
    summary: 'Read a manual price',
    permission: 'prices:read',
    reply: priceSchema,
  },
  updatePrice: {
    route: 'PATCH /api/prices/:id',
    summary: 'Change a manual price',
    permission: 'prices:write',
    body: pricePatchSchema,
    reply: priceSchema,
  },
  deletePrice: { route: 'DELETE /api/prices/:id', summary: 'Remove a manual price', permission: 'prices:write' },

  listRequests: {
    route: 'GET /api/requests',
    summary: 'List ledger rows, newest first',
    permission: 'usage:read',
    query: requestQuerySchema,
    reply: pageOf(requestSchema),
  },
  getRequest: {
    route: 'GET /api/requests/:id',
    summary: "Read the ledger row of a response's x-request-id",
    permission: 'usage:read',
    reply: requestSchema,
  },
  getOverview: {
    route: 'GET /api/stats/overview',
    summary: 'Totals of the last days',
    permission: 'usage:read',
    query: overviewQuerySchema,
    reply: overviewSchema,
  },
  listAudit: {
    route: 'GET /api/audit',
    summary: 'List changes, newest first',
    permission: 'audit:read',
    query: z.strictObject(pageQuery),
    reply: pageOf(auditEntrySchema),
  },
} as const satisfies Record<string, Endpoint>;

export type EndpointName = keyof typeof ENDPOINTS;

/** The parsed `query`, `body` or `reply` of an endpoint. */
export type PartOf<Name extends EndpointName, Part extends 'query' | 'body' | 'reply'> =
  (typeof ENDPOINTS)[Name] extends Record<Part, infer Schema> ? z.output<Schema> : undefined;

export function methodAndPath({ route }: Endpoint): { method: string; path: string } {
  const space = route.indexOf(' ');
  return { method: route.slice(0, space), path: route.slice(space + 1) };
}
