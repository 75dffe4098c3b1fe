import type { RequestFacts } from '@cch/core/dialects';
import type { ScannedObject } from '@cch/core/json';

export interface Payload {
  bytes: Uint8Array;
  contentType: string;
}

export interface RequestBody {
  /** Undefined for a form. */
  json: ScannedObject | undefined;
  /** The client's own bytes, edited only where they must be. */
  payloadFor(upstreamModel: string): Payload | Promise<Payload>;
}

/** A request that has been read. */
export interface ClientRequest extends RequestFacts {
  /** We ask the provider for a usage frame that the client did not. */
  hidesUsage: boolean;
  /** In tokens, for when the provider reports none. */
  promptEstimate: number;
  /** Let go of at the commit point: a stream may last minutes, and an agent's body runs to megabytes. */
  body: RequestBody | undefined;
}
