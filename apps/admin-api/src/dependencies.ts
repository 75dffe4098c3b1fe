import type { HubInfo } from '@cch/core/admin';
import type { Database } from '@cch/db';
import type { Logger, Sealer } from '@cch/runtime';
import type { Notices } from '@cch/state';
import type { Dispatcher } from '@cch/upstream';

/** All that the admin API depends on. */
export interface Dependencies {
  db: Database;
  notices: Pick<Notices, 'publish'>;
  upstream: Dispatcher;
  sealer: Sealer;
  adminToken: string;
  /** The address at which browsers reach the console. */
  adminUrl: string;
  hub: HubInfo;
  /** Absent where the hub runs without Redis. */
  pingRedis?: (() => Promise<unknown>) | undefined;
  /** The built console, and Swagger UI's files. */
  folders: { console: string; swaggerUi: string };
  log: Logger;
}
