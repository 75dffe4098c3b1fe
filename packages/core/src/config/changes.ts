import { z } from 'zod';
import { priceDataSchema } from '../pricing/price-data.ts';
import { profileNameSchema } from './profile-name.ts';
import { providerTypeSchema } from './provider-types.ts';

/** What a team, a user and a key all have. */
const holder = {
  id: z.string(),
  isEnabled: z.boolean(),
  providerGroup: z.string().nullable(),
  allowedModels: z.array(z.string()),
  blockedModels: z.array(z.string()),
};

const teamSchema = z.object(holder);
const userSchema = z.object({ ...holder, teamId: z.string().nullable() });
const keySchema = z.object({ ...holder, userId: z.string(), hash: z.string(), expiresAt: z.number().nullable() });

const credentialSchema = z.object({ id: z.string(), sealed: z.string() });

const providerSchema = z.object({
  id: z.string(),
  name: z.string(),
  providerType: providerTypeSchema,
  url: z.string(),
  isEnabled: z.boolean(),
  weight: z.number(),
  priority: z.number(),
  groupTag: z.string().nullable(),
  costMultiplier: z.number(),
  allowedModels: z.array(z.string()),
  knownModels: z.array(z.string()),
  modelRedirects: z.record(z.string(), z.string()),
  profile: profileNameSchema.nullable(),
  instructions: z.string().nullable(),
  firstByteTimeoutMs: z.number(),
  idleTimeoutMs: z.number(),
  credentials: z.array(credentialSchema),
});

const priceSchema = z.object({ id: z.string(), modelName: z.string(), priceData: priceDataSchema });

export const configChangesSchema = z.object({
  version: z.number(),
  /** The rows are all that exist, so they replace what the reader holds. */
  isComplete: z.boolean(),
  teams: z.array(teamSchema),
  users: z.array(userSchema),
  keys: z.array(keySchema),
  providers: z.array(providerSchema),
  prices: z.array(priceSchema),
  removedIds: z.array(z.string()),
});

export type ConfigChanges = z.infer<typeof configChangesSchema>;
export type Team = z.infer<typeof teamSchema>;
export type User = z.infer<typeof userSchema>;
export type Key = z.infer<typeof keySchema>;
export type Credential = z.infer<typeof credentialSchema>;
export type Provider = z.infer<typeof providerSchema>;
export type ManualPrice = z.infer<typeof priceSchema>;

/** Where a gateway gets its configuration: the database, or the process that holds the embedded one. */
export interface ConfigSource {
  /** Resolves to null when `version` is current. Version 0 asks for everything. */
  changesSince(version: number): Promise<ConfigChanges | null>;
}
