import { changesSince, type Database, findReceipts, migrate } from '@cch/db';
import { UserError } from '@cch/runtime';
import type { Notices } from '@cch/state';
import { createWorker, type Worker } from '@cch/worker';
import { createBirpc } from 'birpc';
import type { BackendCalls, BackendOptions, GatewayCalls } from './channel.ts';
import { openAdminApi } from './open-admin-api.ts';
import { openStore } from './open-store.ts';
import { closeService, createService, type Service } from './service.ts';
import { startPorts } from './upstream.ts';

/** The child of `cch start`: the store, the admin API and the jobs. */
interface Backend {
  db: Database;
  worker: Worker;
}

/** With Redis, the ledger and the notices go through it, as between separate services. */
async function joinRedis(
  service: Service,
  url: string,
  worker: Worker,
): Promise<{ notices: Notices; pingRedis(): Promise<unknown> }> {
  const { openRedis } = await import('./shared-stores.ts');
  const { consumeLedgerQueue, createRedisNotices } = await import('@cch/state/redis');
  const redis = await openRedis(service, url);
  service.closers.own(consumeLedgerQueue(redis, worker.storeBatch, service.log));
  return { notices: createRedisNotices(redis), pingRedis: () => redis.ping() };
}

async function open(
  service: Service,
  { secrets, isDemo }: BackendOptions,
  publish: Notices['publish'],
): Promise<Backend> {
  const { redisUrl } = service.settings;
  const db = await openStore(service);
  await migrate(db);
  const worker = service.closers.own(createWorker({ db, log: service.log }));
  const state = redisUrl ? await joinRedis(service, redisUrl, worker) : { notices: { publish }, pingRedis: undefined };
  await openAdminApi(service, { db, ...state, secrets, ownPorts: startPorts(service), isDemo });
  return { db, worker };
}

function serveParent(): void {
  let service: Service | undefined;
  let opening: Promise<Backend> | undefined;
  const backend = (): Promise<Backend> => opening ?? Promise.reject(new Error('The backend has not been started'));

  const calls: BackendCalls = {
    start(options) {
      service = createService('backend', options.settings);
      opening = open(service, options, (notice) => void gateway.notice.asEvent(notice));
      return opening.then(
        () => undefined,
        (error: unknown) => (error instanceof UserError ? error.message : Promise.reject(error)),
      );
    },
    changesSince: async (version) => changesSince((await backend()).db, version),
    send: async (batch) => (await backend()).worker.storeBatch(batch),
    receipts: async (ids) => findReceipts((await backend()).db, ids),
  };
  const gateway = createBirpc<GatewayCalls, BackendCalls>(calls, {
    // The callback takes the error of a parent that has gone, which `disconnect` deals with.
    post: (message) => process.send?.(message, () => {}),
    on: (listener) => process.on('message', listener),
  });

  // A Ctrl-C reaches both processes. This one must outlast the gateway, which still has records to deliver.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
  // This also comes when the parent is killed, so no orphan keeps the data folder's lock.
  process.on('disconnect', async () => {
    if (service) await closeService(service);
    process.exit();
  });
}

serveParent();
