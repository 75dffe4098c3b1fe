import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runLocalServer } from './local-server.ts';
import { explainMissing, usesContainers } from './needs.ts';
import { freePort } from './ports.ts';
import { findRedis } from './programs.ts';

/** The oldest version that the hub supports. */
const IMAGE = 'redis:7.0-alpine';
const READY_LINE = /Ready to accept connections/;

export interface TestRedis {
  url: string;
  close(): Promise<void>;
}

async function startContainer(): Promise<TestRedis> {
  const { GenericContainer, Wait } = await import('testcontainers');
  const container = await new GenericContainer(IMAGE)
    .withExposedPorts(6379)
    .withWaitStrategy(Wait.forLogMessage(READY_LINE))
    .start();
  return {
    url: `redis://${container.getHost()}:${container.getMappedPort(6379)}`,
    close: async () => void (await container.stop()),
  };
}

async function startLocal(): Promise<TestRedis> {
  const command = findRedis();
  if (!command) throw new Error(explainMissing('redis'));
  const folder = await mkdtemp(join(tmpdir(), 'cch-redis-'));
  const port = await freePort();
  const args = ['--port', String(port), '--bind', '127.0.0.1', '--save', '', '--dir', folder];
  const close = await runLocalServer({ command, args, folder, stopSignal: 'SIGKILL', readyLine: READY_LINE });
  return { url: `redis://127.0.0.1:${port}`, close };
}

export function startRedis(): Promise<TestRedis> {
  return usesContainers() ? startContainer() : startLocal();
}
