import type { UsageRecord } from '@cch/core/ledger';
import type { Logger, Sealer, Settings } from '@cch/runtime';
import type { Admission, RefusedSeals } from '@cch/state';
import type { Dispatcher } from '@cch/upstream';
import type { LiveConfig } from './live-config.ts';

/** All that the gateway depends on. */
export interface Hub {
  config: LiveConfig;
  admission: Admission;
  refusedSeals: RefusedSeals;
  ledger: { append(record: UsageRecord): Promise<void> };
  upstream: Dispatcher;
  sealer: Sealer;
  /** Absent where the hub runs without Redis. */
  pingRedis?: (() => Promise<unknown>) | undefined;
  settings: Pick<Settings, 'corsOrigins' | 'streamKeepAliveMs' | 'shutdownGraceMs'>;
  version: string;
  log: Logger;
}
