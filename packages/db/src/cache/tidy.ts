import { DAY_MS } from '@cch/core/time';
import type { Database } from '../database.ts';
import { oldestCaptureKept } from './captures.ts';

/** As far back as a report can ask. */
const KEEP_MISSES_MS = 90 * DAY_MS;

/** A thread that has been idle for a day starts afresh: no one expects its cache to be there. */
export async function tidyCacheNotes(db: Database, now: Date): Promise<void> {
  await db.deleteFrom('captures').where('createdAt', '<', oldestCaptureKept()).execute();
  await db
    .deleteFrom('threadTurns')
    .where('startedAt', '<', new Date(now.getTime() - DAY_MS))
    .execute();
  await db
    .deleteFrom('cacheMisses')
    .where('createdAt', '<', new Date(now.getTime() - KEEP_MISSES_MS))
    .execute();
}
