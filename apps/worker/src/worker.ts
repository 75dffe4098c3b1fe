import type { LedgerBatch } from '@cch/core/ledger';
import { type Database, writeBatches } from '@cch/db';
import type { Logger, Metrics } from '@cch/runtime';
import { inGroups } from './ledger/in-groups.ts';
import { priceBatch } from './ledger/price-batch.ts';

/** One is prepared while PostgreSQL works on the other. More would only wait for their turn at the sums. */
const TRANSACTIONS_AT_ONCE = 2;
/** Batches that wait share a transaction, since the sums cost much the same for several as for one. */
const CHARACTERS_IN_A_TRANSACTION = 12_000_000;

/** Writes the ledger. The same runs behind BullMQ and behind the embedded hub's channel. */
export interface Worker {
  storeBatch(batch: LedgerBatch): Promise<void>;
}

export function createWorker({
  db,
  log,
  metrics,
}: {
  db: Database;
  log: Logger;
  metrics?: Metrics | undefined;
}): Worker {
  const store = inGroups<LedgerBatch>({
    lanes: TRANSACTIONS_AT_ONCE,
    maxSize: CHARACTERS_IN_A_TRANSACTION,
    sizeOf: ({ lines }) => lines.length,
    async work(batches) {
      for (const [batch, rejects] of await writeBatches(db, batches.map(priceBatch)))
        log.error({ batch, count: rejects.length }, 'Some records were set aside in the table ledger_rejects');
    },
  });
  return {
    storeBatch: (batch) =>
      store(batch).catch((error: unknown) => {
        metrics?.failedJobs.inc({ job_name: 'ledger' });
        throw error;
      }),
  };
}
