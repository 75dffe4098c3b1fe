import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Settings } from '@cch/runtime';

const NOTE = 'The hub has run on PostgreSQL, so this embedded store is out of date.\n';

/** After a move to PostgreSQL, one start from a shell without DSN would bring back revoked keys, with no sign of it. */
export async function watchLeftStore({ dsn, dataDir }: Settings): Promise<void> {
  // Inside the store, so that it goes when that is deleted or replaced.
  const mark = join(dataDir, 'store', 'moved-to-postgresql');
  // With no store, or one that cannot be written, there is none to start on by mistake.
  if (dsn) await writeFile(mark, NOTE).catch(() => {});
  else if (existsSync(mark))
    console.error(
      `Warning: This hub has run on PostgreSQL, but DSN is not set, so it is on the embedded store as that was before the move. Stop it and set DSN, or delete ${mark} to stay here.`,
    );
}
