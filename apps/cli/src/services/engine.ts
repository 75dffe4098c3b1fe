import { setFlagsFromString } from 'node:v8';

/** Tunes V8 for a gateway's work. It must run before the gateway's code is loaded. */
export function tuneEngineForGateway(): void {
  // Optimising undici's HTTP parser, which is WebAssembly, takes more CPU than it ever saves.
  setFlagsFromString('--liftoff-only');
  // Request bodies count against the heap's limit. With a small heap, they would start a full collection each 20 MB.
  setFlagsFromString('--heap-growing-percent=400');
  // Under load V8 may take a request's objects for long-lived, and then keeps all that they point to.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
