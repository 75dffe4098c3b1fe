import { type Kysely, sql } from 'kysely';

export const isAdditive = true;

/** The code and values behind `last_summary`, so that it can be said in another language. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`alter table jobs add column last_result jsonb`.execute(db);
}
