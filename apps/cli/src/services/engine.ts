import { executionAsyncResource } from 'node:async_hooks';
import { setFlagsFromString } from 'node:v8';

const keptAlive: object[] = [];

/** Tunes V8 for a gateway's work. It must run before the gateway's code is loaded. */
export function tuneEngineForGateway(): void {
  // Optimising undici's HTTP parser, which is WebAssembly, takes more CPU than it ever saves.
  setFlagsFromString('--liftoff-only');
  // Request bodies count against the heap's limit. With a small heap, they would start a full collection each 20 MB.
  setFlagsFromString('--heap-growing-percent=400');
  // A gateway's young objects nearly all die, so helper threads would cost more to wake than they save.
  setFlagsFromString('--no-parallel-scavenge');
  // Under load V8 may take a request's objects for long-lived, and then keeps all that they point to.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // All that loading makes is kept, which V8 would take for a need of more room for young objects.
  setFlagsFromString('--semi-space-growth-factor=1');
  // A full collection that finds no tick forgets their shape, and `nextTick` is five times as slow from then on.
  process.nextTick(() => keptAlive.push(executionAsyncResource()));
  // Node 21 has this. Without it, the PostgreSQL driver loads all of `fetch` to find out where it runs.
  if (!('navigator' in globalThis)) Object.assign(globalThis, { navigator: { userAgent: 'Node.js/20' } });
}

/** From now on, the room for young objects grows with the load. */
export function noteGatewayLoaded(): void {
  setFlagsFromString('--semi-space-growth-factor=2');
}
