import { type LedgerBatch, ledgerBatchSchema } from '@cch/core/ledger';
import { type Logger, within } from '@cch/runtime';
import { Queue, Worker } from 'bullmq';
import { type Redis, waitingConnection } from './connect.ts';

const NAME = 'ledger';
/** The braces keep a queue's keys in one slot of a Redis Cluster. */
const PREFIX = '{cch}';
const BATCHES_AT_ONCE = 4;
const CLOSE_WAIT_MS = 5000;

export interface LedgerQueue {
  add(batch: LedgerBatch): Promise<void>;
  close(): Promise<void>;
}

export function createLedgerQueue(redis: Redis): LedgerQueue {
  // The connection reports its own errors.
  const queue = new Queue(NAME, { connection: redis, prefix: PREFIX }).on('error', () => {});
  return {
    async add(batch) {
      // Its id keeps a batch from waiting twice. A failed job is dropped, since the gateway sends it again.
      await queue.add('batch', batch, { jobId: batch.id, removeOnComplete: true, removeOnFail: true });
    },
    close: () => queue.close(),
  };
}

export function consumeLedgerQueue(
  redis: Redis,
  store: (batch: LedgerBatch) => Promise<void>,
  log: Logger,
): { close(): Promise<void> } {
  const connection = waitingConnection(redis);
  const worker = new Worker(NAME, (job) => store(ledgerBatchSchema.parse(job.data)), {
    connection,
    prefix: PREFIX,
    concurrency: BATCHES_AT_ONCE,
  });
  worker.on('failed', (job, error) => log.error({ err: error, batch: job?.id }, 'A ledger batch was not stored'));
  worker.on('error', (error) => log.debug({ err: error }, 'The ledger queue is unreachable'));
  return {
    close: () => within(CLOSE_WAIT_MS, worker.close()).finally(() => connection.disconnect()),
  };
}
