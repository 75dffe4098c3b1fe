import { z } from 'zod';
import { groupName, id, modelPatterns, name, stamps, timestamp } from './fields.ts';
import { limitFields, limitInputFields } from './limits.ts';
import { roleSchema } from './permissions.ts';

/** What users and keys both have. */
const access = {
  isEnabled: z.boolean(),
  providerGroup: groupName.nullable().describe('Reaches only providers with this `groupTag`.'),
  allowedModels: modelPatterns.describe('Names or globs. With none, any model is allowed.'),
  blockedModels: modelPatterns.describe('Names or globs.'),
};
const accessInput = {
  ...access,
  allowedModels: access.allowedModels.nullable(),
  blockedModels: access.blockedModels.nullable(),
  ...limitInputFields,
};

export const userPatchSchema = z.strictObject({ name, role: roleSchema, ...accessInput }).partial();
export const newUserSchema = userPatchSchema.extend({ name });
export const userSchema = z.object({
  id,
  name,
  role: roleSchema,
  teamId: id.nullable(),
  ...access,
  ...limitFields,
  ...stamps,
});

export type UserPatch = z.infer<typeof userPatchSchema>;
export type NewUser = z.infer<typeof newUserSchema>;
export type UserResource = z.infer<typeof userSchema>;

/** An offset can carry a time past the year 9999 in UTC, where it has no ISO form to come back in. */
function isInRange(time: string): boolean {
  const year = new Date(time).getUTCFullYear();
  return !(year < 1970 || year > 9999);
}

const expiresAt = timestamp.refine(isInRange, 'Give a time from 1970 to 9999 in UTC, or null for never.').nullable();

export const keyPatchSchema = z.strictObject({ name, expiresAt, ...accessInput }).partial();
export const newKeySchema = keyPatchSchema.extend({ userId: id, name });
export const keySchema = z.object({
  id,
  userId: id,
  userName: name,
  name,
  preview: z.string().describe("The key's first characters, to tell it from others."),
  expiresAt,
  ...access,
  ...limitFields,
  ...stamps,
});
export const createdKeySchema = keySchema.extend({ key: z.string().describe('Shown this once.') });

export type KeyPatch = z.infer<typeof keyPatchSchema>;
export type NewKey = z.infer<typeof newKeySchema>;
export type KeyResource = z.infer<typeof keySchema>;
export type CreatedKey = z.infer<typeof createdKeySchema>;
