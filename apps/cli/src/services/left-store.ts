import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Settings, UserError } from '@cch/runtime';

const NOTE = 'The hub has run on PostgreSQL, so this embedded store is out of date.\n';

/** Inside the store, so that it goes when that is deleted or replaced. */
const markIn = (dataDir: string): string => join(dataDir, 'store', 'moved-to-postgresql');

/** After a move to PostgreSQL, one start from a shell without DSN would bring back revoked keys, with no sign of it. */
export async function watchLeftStore({ dsn, dataDir }: Settings): Promise<void> {
  const mark = markIn(dataDir);
  // With no store, or one that cannot be written, there is none to start on by mistake.
  if (dsn) await writeFile(mark, NOTE).catch(() => {});
  else if (existsSync(mark))
    console.error(
      `Warning: This hub has run on PostgreSQL, but DSN is not set, so it is on the embedded store as that was before the move. Stop it and set DSN, or delete ${mark} to stay here.`,
    );
}

/**
 * For the commands that open the store themselves, since a service's DSN is seldom in its operator's shell. A backup
 * would be out of date, and a rotation would replace the key that PostgreSQL's secrets are sealed with.
 */
export function refuseLeftStore({ dsn, dataDir }: Settings): void {
  if (dsn || !existsSync(markIn(dataDir))) return;
  throw new UserError(
    `This hub has moved to PostgreSQL, and DSN is not set here. Set it as the hub does, or delete ${markIn(dataDir)} to use the embedded store as it was before the move.`,
  );
}
