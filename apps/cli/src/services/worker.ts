import { ping } from '@cch/db';
import { listen, readSettings } from '@cch/runtime';
import { consumeLedgerQueue } from '@cch/state/redis';
import { createHealthServer, createWorker } from '@cch/worker';
import { createService, required, runUntilStopped } from './service.ts';
import { openPostgres, openRedis, waitForMigrations } from './shared-stores.ts';

export function runWorker(): Promise<never> {
  const settings = readSettings(process.env);
  const { dsn, redisUrl } = required('worker', settings, ['dsn', 'redisUrl']);
  const service = createService('worker', settings);
  const { log, closers } = service;
  return runUntilStopped(service, async () => {
    const db = await openPostgres(service, dsn);
    const redis = await openRedis(service, redisUrl);
    await waitForMigrations(service, db);
    const health = closers.own(createHealthServer({ database: () => ping(db), redis: () => redis.ping() }));
    await listen(health, { host: settings.host, port: settings.workerPort, setting: 'WORKER_PORT' });
    const worker = closers.own(createWorker({ db, log }));
    closers.own(consumeLedgerQueue(redis, worker.storeBatch, log));
    log.info('The worker is ready');
  });
}
