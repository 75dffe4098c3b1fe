import type { KeyPatch } from '@cch/core/admin';
import { sql } from 'kysely';
import { auditAll } from '../access/audit.ts';
import type { Database } from '../database.ts';
import { type Actor, removal, type Stamp } from './change.ts';
import { holderColumns, saveHolderParts } from './holders.ts';

/* The writes that an admin's changes of keys share with a user's own. Each caller has checked its own rights. */

/** All that is kept of a key's value. */
export interface KeyFingerprint {
  hash: string;
  preview: string;
}

type NewValue = KeyFingerprint & Stamp & { isKnownToDelegate: boolean };

export async function insertKey(
  db: Database,
  input: KeyPatch & { name: string },
  row: NewValue & { id: string; userId: string; parentIds?: string[] },
): Promise<void> {
  await db
    .insertInto('keys')
    .values({ ...holderColumns(input), ...row, name: input.name })
    .execute();
  await saveHolderParts(db, 'key', row.id, input);
}

/** A key, and all that were made with it. */
export async function familyOf(db: Database, id: string): Promise<string[]> {
  const { rows } = await sql<{ id: string }>`select id from keys
    where user_id = (select user_id from keys where id = ${id})
      and ${id} = any(parent_ids || id) and deleted_at is null`.execute(db);
  return rows.map((row) => row.id);
}

/** Ends the console sessions of these keys, and the tokens that were made in them. */
export async function signOut(db: Database, keyIds: string[]): Promise<void> {
  await db.deleteFrom('consoleSessions').where('keyId', 'in', keyIds).execute();
  await db.deleteFrom('adminTokens').where('makerKeyId', 'in', keyIds).execute();
}

/** The key keeps its id, so its limits and its spend. Only the value just before the new one has a grace. */
export async function replaceValue(db: Database, id: string, value: NewValue, graceMs: number): Promise<void> {
  await db
    .updateTable('keys')
    .set((eb) => ({
      ...value,
      previousHash: graceMs > 0 ? eb.ref('hash') : null,
      previousExpiresAt: graceMs > 0 ? new Date(value.updatedAt.getTime() + graceMs) : null,
    }))
    .where('id', '=', id)
    .execute();
  // Whoever signed in with the old value may be the reason for the new one.
  await signOut(db, [id]);
}

/** A key that goes with another key, or with its user, has an entry too, so that its own history shows its end. */
function auditRemoved(
  db: Database,
  actor: Actor,
  keys: { id: string; name: string }[],
  removedWith: string,
): Promise<void> {
  return auditAll(
    db,
    actor,
    keys.map((key) => ({ action: 'key.delete', subjectId: key.id, before: { ...key, removedWith } })),
  );
}

export async function removeFamily(db: Database, actor: Actor, id: string, stamp: Stamp): Promise<void> {
  const family = await familyOf(db, id);
  const removed = await db
    .updateTable('keys')
    .set(removal(stamp))
    .where('id', 'in', family)
    .returning(['id', 'name'])
    .execute();
  await signOut(db, family);
  await auditRemoved(
    db,
    actor,
    removed.filter((key) => key.id !== id.toLowerCase()),
    id,
  );
}

/** Removes all that a user could get in with: their keys, console sessions and scoped tokens. */
export async function removeCredentials(
  db: Database,
  actor: Actor,
  userId: string,
  stamp: Stamp,
): Promise<{ keys: { id: string; name: string }[]; consoleSessions: number }> {
  const keys = await db
    .updateTable('keys')
    .set(removal(stamp))
    .where('userId', '=', userId)
    .where('deletedAt', 'is', null)
    .returning(['id', 'name'])
    .execute();
  const sessions = await db.deleteFrom('consoleSessions').where('userId', '=', userId).returning('id').execute();
  await db.deleteFrom('adminTokens').where('makerId', '=', userId).execute();
  await auditRemoved(db, actor, keys, userId);
  return { keys, consoleSessions: sessions.length };
}
