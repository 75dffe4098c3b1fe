import { type ConfigChanges, configChangesSchema } from '@cch/core/config';
import { type Expression, type SqlBool, sql } from 'kysely';
import { jsonArrayFrom } from 'kysely/helpers/postgres';
import type { Database } from '../database.ts';

async function currentVersion(db: Database): Promise<number> {
  return (await db.selectFrom('configVersion').select('version').executeTakeFirstOrThrow()).version;
}

async function readChanges(db: Database, since: number): Promise<ConfigChanges> {
  const version = await currentVersion(db);
  // A reader that is ahead has seen a database that was since restored from a backup.
  const isComplete = since === 0 || since > version;
  const changed: Expression<SqlBool> = isComplete ? sql`deleted_at is null` : sql`version > ${since}`;
  const tables = {
    teams: await db.selectFrom('teams').selectAll().where(changed).execute(),
    users: await db.selectFrom('users').selectAll().where(changed).execute(),
    keys: (await db.selectFrom('keys').selectAll().where(changed).execute()).map((key) => ({
      ...key,
      expiresAt: key.expiresAt?.getTime() ?? null,
    })),
    providers: await db
      .selectFrom('providers')
      .selectAll()
      .select((eb) =>
        jsonArrayFrom(
          eb
            .selectFrom('credentials')
            .select(['credentials.id', 'sealed'])
            .whereRef('providerId', '=', 'providers.id')
            .orderBy('credentials.id'),
        ).as('credentials'),
      )
      .where(changed)
      .execute(),
    prices: await db.selectFrom('prices').selectAll().where(changed).execute(),
  };
  const removedIds = Object.values(tables).flatMap((rows) => rows.filter((row) => row.deletedAt).map((row) => row.id));
  return configChangesSchema.parse({ version, isComplete, ...tables, removedIds });
}

/** The rows that a gateway lacks, all from one moment; null where it has the current version. */
export async function changesSince(db: Database, version: number): Promise<ConfigChanges | null> {
  if ((await currentVersion(db)) === version) return null;
  return db
    .transaction()
    .setIsolationLevel('repeatable read')
    .execute((transaction) => readChanges(transaction, version));
}
