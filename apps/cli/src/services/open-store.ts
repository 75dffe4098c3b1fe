import { connectPostgres, type Database } from '@cch/db';
import { prepareDataFolder } from '@cch/runtime';
import type { Service } from './service.ts';

/** PostgreSQL where DSN names one, and else the embedded store. */
export async function openStore({ settings, log, closers }: Service): Promise<Database> {
  if (settings.dsn) return closers.own(await connectPostgres(settings.dsn, log)).db;
  prepareDataFolder(settings.dataDir);
  const { openEmbedded } = await import('@cch/db/embedded');
  return closers.own(await openEmbedded(settings.dataDir, log)).db;
}
