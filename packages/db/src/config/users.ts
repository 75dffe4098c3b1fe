import type { NewUser, Page, UserPatch, UserResource } from '@cch/core/admin';
import { newId } from '@cch/runtime';
import type { Selectable, SelectQueryBuilder, Updateable } from 'kysely';
import type { Database } from '../database.ts';
import { contains, type ListQuery, readPage } from '../paging.ts';
import { inScope, type Scope } from '../scope.ts';
import type { Tables } from '../tables.ts';
import { type Actor, change, removal, type Subject } from './change.ts';
import { limitsOf, type StoredLimits, saveLimits, toLimitFields, withoutLimits } from './limits.ts';
import { listColumn, shown } from './rows.ts';

type Row = Selectable<Tables['users']> & { limits: StoredLimits };

function visible(db: Database, scope: Scope): SelectQueryBuilder<Tables, 'users', Row> {
  return db
    .selectFrom('users')
    .selectAll()
    .select(limitsOf('users'))
    .where('deletedAt', 'is', null)
    .where(inScope(scope, 'id'));
}

function toUser({ limits, ...row }: Row): UserResource {
  return { ...shown(row), ...toLimitFields(limits) };
}

function toColumns(input: UserPatch): Updateable<Tables['users']> {
  return {
    ...withoutLimits(input),
    allowedModels: listColumn(input.allowedModels),
    blockedModels: listColumn(input.blockedModels),
  };
}

export const USERS: Subject<UserResource> = {
  kind: 'user',
  find: async (db, scope, id) => (await visible(db, scope).where('id', '=', id).execute()).map(toUser)[0],
};

export function listUsers(db: Database, scope: Scope, query: ListQuery): Promise<Page<UserResource>> {
  return readPage(visible(db, scope).where(contains('name', query.search)), 'users', query, toUser);
}

export function createUser(db: Database, actor: Actor, input: NewUser): Promise<UserResource> {
  const id = newId();
  return change(db, actor, {
    subject: USERS,
    verb: 'create',
    id,
    async write(transaction, stamp) {
      await transaction
        .insertInto('users')
        .values({ ...toColumns(input), ...stamp, id, name: input.name })
        .execute();
      await saveLimits(transaction, 'user', id, input);
    },
  });
}

export function updateUser(db: Database, actor: Actor, id: string, patch: UserPatch): Promise<UserResource> {
  return change(db, actor, {
    subject: USERS,
    verb: 'update',
    id,
    async write(transaction, stamp) {
      await transaction
        .updateTable('users')
        .set({ ...toColumns(patch), ...stamp })
        .where('id', '=', id)
        .execute();
      await saveLimits(transaction, 'user', id, patch);
    },
  });
}

export async function deleteUser(db: Database, actor: Actor, id: string): Promise<void> {
  await change(db, actor, {
    subject: USERS,
    verb: 'delete',
    id,
    async write(transaction, stamp) {
      await transaction.updateTable('users').set(removal(stamp)).where('id', '=', id).execute();
      await transaction
        .updateTable('keys')
        .set(removal(stamp))
        .where('userId', '=', id)
        .where('deletedAt', 'is', null)
        .execute();
    },
  });
}
