import type { ProviderType } from '@cch/core/config';
import type { Reply } from '../reply.ts';
import type { ReceivedRequest } from '../request.ts';
import type { Turn } from '../turn.ts';

/** Matched against the method and the path, as in `POST /v1/messages`. */
export type Route = [pattern: RegExp, answer: (turn: Turn) => Reply];

/** All that sets one simulated provider apart from another. */
export interface SimulatedDialect {
  providerType: ProviderType;
  /** The one model that it lists. It answers to any. */
  model: string;
  keyOf(request: ReceivedRequest): unknown;
  refuseKey(): Reply;
  error(status: number, message: string, code?: string): object;
  /** A failure in the middle of a stream. */
  errorFrame(message: string): string;
  routes: Route[];
}
