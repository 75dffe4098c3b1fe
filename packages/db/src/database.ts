import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, type Logger, messageOf, UserError } from '@cch/runtime';
import { CamelCasePlugin, Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import type { Tables } from './tables.ts';

export type Database = Kysely<Tables>;

/** A database that is open. */
export interface Store {
  db: Database;
  close(): Promise<void>;
}

const START_WAIT_MS = 10_000;
const CONNECT_TIMEOUT_MS = 5000;
const QUERY_TIMEOUT_MS = 120_000;
/** How a server that is down, starting or stopping fails a connection. */
const UNREACHABLE = ['ECONNREFUSED', 'ECONNRESET', '57P01', '57P03'];

export function isUnreachable(error: unknown): boolean {
  return UNREACHABLE.includes(codeOf(error) ?? '');
}

export function databaseOn(config: pg.PoolConfig, log: Logger): Database {
  const pool = new pg.Pool(config);
  // A connection that breaks also fails its query; with no listener it would end the process.
  pool.on('connect', (client) => client.on('error', () => {}));
  pool.on('error', (error) => log.warn({ err: error }, 'An idle database connection broke'));
  return new Kysely<Tables>({
    dialect: new PostgresDialect({ pool }),
    plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
  });
}

export async function ping(db: Database): Promise<void> {
  await sql`select 1`.execute(db);
}

export async function connectPostgres(dsn: string, log: Logger): Promise<Store> {
  const timeouts = { connectionTimeoutMillis: CONNECT_TIMEOUT_MS, query_timeout: QUERY_TIMEOUT_MS };
  const db = databaseOn({ connectionString: dsn, application_name: 'cch', keepAlive: true, ...timeouts }, log);
  for (const deadline = Date.now() + START_WAIT_MS; ; await sleep(250)) {
    try {
      await ping(db);
      return { db, close: () => db.destroy() };
    } catch (error) {
      // It may be starting beside us.
      if (isUnreachable(error) && Date.now() < deadline) continue;
      await db.destroy();
      throw new UserError(`Cannot use PostgreSQL (${messageOf(error)}). Start it, or correct DSN.`);
    }
  }
}
