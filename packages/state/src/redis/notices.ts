import type { Notice, Notices } from '../notices.ts';
import { type Redis, waitingConnection } from './connect.ts';

/** A lost notice costs half a second, until the next poll. */
function ignore(): void {}

function channelOf(notice: Notice): string {
  return `cch:${notice}`;
}

export function createRedisNotices(redis: Redis): Notices & { close(): void } {
  let subscriber: Redis | undefined;
  return {
    publish: (notice) => void redis.publish(channelOf(notice), '').catch(ignore),
    subscribe(notice, listener) {
      subscriber ??= waitingConnection(redis);
      subscriber.subscribe(channelOf(notice)).catch(ignore);
      subscriber.on('message', (channel) => channel === channelOf(notice) && listener());
    },
    close: () => subscriber?.disconnect(),
  };
}
