import type { ConfigSource } from '@cch/core/config';
import type { LedgerSink } from '@cch/core/ledger';
import { createGateway, Journal, LiveConfig } from '@cch/gateway';
import { Closers, createSealer } from '@cch/runtime';
import { createMemoryAdmission, type Notices, RefusedSeals } from '@cch/state';
import { VERSION } from '../version.ts';
import { closeService, type Service } from './service.ts';
import { openUpstream } from './upstream.ts';

/** The embedded store does not sync its files, so a power cut may undo its last commits. The journal replays them. */
const KEEP_FOR_EMBEDDED_MS = 5 * 60_000;

/** All that a gateway needs from outside its process, whichever size the hub is. */
export interface GatewayPorts {
  config: ConfigSource;
  ledger: LedgerSink;
  notices: Pick<Notices, 'subscribe'>;
  pingRedis?: () => Promise<unknown>;
}

interface Options {
  encryptionKey: string;
  ownPorts: number[];
  connect(service: Service): Promise<GatewayPorts>;
}

/** Takes the port first, so that a taken one stops the start at once, and answers "starting" until it has connected. */
export async function openGateway(service: Service, { encryptionKey, ownPorts, connect }: Options): Promise<void> {
  const { settings, log, closers } = service;
  // They open last and must close last, after the journal has been delivered through them.
  const stores: Service = { ...service, closers: new Closers() };
  closers.add(() => closeService(stores));

  const journal = closers.own(await Journal.open(settings.dataDir, log));
  const config = closers.own(
    new LiveConfig({ changesSince: async (version) => (await ports).config.changesSince(version) }, log),
  );
  const gateway = await createGateway({
    config,
    admission: createMemoryAdmission(),
    refusedSeals: new RefusedSeals(),
    ledger: journal,
    upstream: openUpstream(service, ownPorts),
    sealer: createSealer(encryptionKey),
    pingRedis: settings.redisUrl ? async () => (await ports).pingRedis?.() : undefined,
    settings,
    version: VERSION,
    log,
  });
  const ports = closers
    .own(gateway)
    .listen({ host: settings.host, port: settings.port, setting: 'PORT' })
    .then(() => connect(stores));

  const { ledger, notices } = await ports;
  notices.subscribe('config-changed', () => config.hasten());
  await journal.deliverTo(ledger, settings.dsn ? {} : { keepStoredMs: KEEP_FOR_EMBEDDED_MS });
  await config.start();
}
