import type { LedgerBatch } from '@cch/core/ledger';
import { type Database, writeBatch } from '@cch/db';
import { type Logger, repeat } from '@cch/runtime';
import { priceBatch } from './ledger/price-batch.ts';
import { tidy } from './tidy.ts';

const TIDY_EVERY_MS = 15 * 60_000;

/** The jobs. The same ones run behind BullMQ and behind the embedded hub's channel. */
export interface Worker {
  storeBatch(batch: LedgerBatch): Promise<void>;
  close(): Promise<void>;
}

export function createWorker({ db, log }: { db: Database; log: Logger }): Worker {
  const tidying = repeat(
    TIDY_EVERY_MS,
    () => tidy(db, new Date()),
    (error) => log.warn({ err: error }, 'Tidying failed'),
  );
  return {
    async storeBatch(batch) {
      const rejects = await writeBatch(db, priceBatch(batch));
      if (rejects.length > 0)
        log.error(
          { batch: batch.id, count: rejects.length },
          'Some records were set aside in the table ledger_rejects',
        );
    },
    close: () => tidying.stop(),
  };
}
