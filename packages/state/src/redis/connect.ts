import { type Logger, messageOf, UserError, within } from '@cch/runtime';
import { Redis } from 'ioredis';

export type { Redis };

const START_WAIT_MS = 10_000;
const MAX_RETRY_PAUSE_MS = 2000;
const WRONG_SETTING = /NOAUTH|WRONGPASS|DB index/;

/** Resolves once Redis answers. From then on it reconnects by itself, and a command fails at once while it is away. */
export async function connectRedis(url: string, log: Logger): Promise<Redis> {
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    disconnectTimeout: 0,
    retryStrategy: (attempt) => Math.min(attempt * 100, MAX_RETRY_PAUSE_MS),
  });
  let lastError: unknown;
  let isUp = false;
  const ready = new Promise<void>((resolve, reject) => {
    redis.on('ready', () => {
      isUp = true;
      resolve();
    });
    redis.on('error', (error) => {
      if (isUp) log.warn({ err: error }, 'Redis is unreachable');
      isUp = false;
      lastError = error;
      if (WRONG_SETTING.test(error.message)) reject(error);
    });
  });
  try {
    await within(START_WAIT_MS, ready);
    return redis;
  } catch (error) {
    redis.disconnect();
    throw new UserError(`Cannot use Redis (${messageOf(lastError ?? error)}). Start it, or correct REDIS_URL.`);
  }
}

/** A second connection, for commands that wait. It holds them while Redis is away. */
export function waitingConnection(redis: Redis): Redis {
  // The first connection reports an outage already.
  return redis.duplicate({ enableOfflineQueue: true, maxRetriesPerRequest: null }).on('error', () => {});
}
