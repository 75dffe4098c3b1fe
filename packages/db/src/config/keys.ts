import { invalidFields, type KeyPatch, type KeyResource, type NewKey, type Page } from '@cch/core/admin';
import { newId } from '@cch/runtime';
import type { Selectable, SelectQueryBuilder, Updateable } from 'kysely';
import type { Database } from '../database.ts';
import { contains, equals, type ListQuery, readPage } from '../paging.ts';
import { inScope, type Scope } from '../scope.ts';
import type { Tables } from '../tables.ts';
import { type Actor, change, removal, type Subject } from './change.ts';
import { limitsOf, type StoredLimits, saveLimits, toLimitFields, withoutLimits } from './limits.ts';
import { listColumn, shown } from './rows.ts';
import { USERS } from './users.ts';

type Row = Selectable<Tables['keys']> & { userName: string; limits: StoredLimits };

/** All that is kept of a key's value. */
export interface KeyFingerprint {
  hash: string;
  preview: string;
}

function visible(db: Database, scope: Scope): SelectQueryBuilder<Tables, 'keys' | 'users', Row> {
  return db
    .selectFrom('keys')
    .innerJoin('users', 'users.id', 'keys.userId')
    .selectAll('keys')
    .select(['users.name as userName', limitsOf('keys')])
    .where('keys.deletedAt', 'is', null)
    .where(inScope(scope, 'keys.userId'));
}

function toKey({ hash: _hash, limits, expiresAt, ...row }: Row): KeyResource {
  return { ...shown(row), expiresAt: expiresAt?.toISOString() ?? null, ...toLimitFields(limits) };
}

function toColumns({ expiresAt, ...input }: KeyPatch): Updateable<Tables['keys']> {
  return {
    ...withoutLimits(input),
    expiresAt: typeof expiresAt === 'string' ? new Date(expiresAt) : expiresAt,
    allowedModels: listColumn(input.allowedModels),
    blockedModels: listColumn(input.blockedModels),
  };
}

export const KEYS: Subject<KeyResource> = {
  kind: 'key',
  find: async (db, scope, id) => (await visible(db, scope).where('keys.id', '=', id).execute()).map(toKey)[0],
};

export function listKeys(
  db: Database,
  scope: Scope,
  query: ListQuery & { userId?: string },
): Promise<Page<KeyResource>> {
  const matching = visible(db, scope)
    .where(equals('keys.userId', query.userId))
    .where((eb) => eb.or([contains('keys.name', query.search), contains('users.name', query.search)]));
  return readPage(matching, 'keys', query, toKey);
}

export function createKey(
  db: Database,
  actor: Actor,
  input: NewKey,
  fingerprint: KeyFingerprint,
): Promise<KeyResource> {
  const id = newId();
  const { userId, name } = input;
  return change(db, actor, {
    subject: KEYS,
    verb: 'create',
    id,
    async write(transaction, stamp) {
      if (!(await USERS.find(transaction, actor.scope, userId))) {
        throw invalidFields([{ field: 'userId', message: 'No user has this id. GET /api/users lists them.' }]);
      }
      await transaction
        .insertInto('keys')
        .values({ ...toColumns(input), ...fingerprint, ...stamp, id, userId, name })
        .execute();
      await saveLimits(transaction, 'key', id, input);
    },
  });
}

export function updateKey(db: Database, actor: Actor, id: string, patch: KeyPatch): Promise<KeyResource> {
  return change(db, actor, {
    subject: KEYS,
    verb: 'update',
    id,
    async write(transaction, stamp) {
      await transaction
        .updateTable('keys')
        .set({ ...toColumns(patch), ...stamp })
        .where('id', '=', id)
        .execute();
      await saveLimits(transaction, 'key', id, patch);
    },
  });
}

export async function deleteKey(db: Database, actor: Actor, id: string): Promise<void> {
  await change(db, actor, {
    subject: KEYS,
    verb: 'delete',
    id,
    write: (transaction, stamp) => transaction.updateTable('keys').set(removal(stamp)).where('id', '=', id).execute(),
  });
}
