import type { Prepared } from '@cch/core/convert';
import { DIALECTS, type Dialect, type Metered, type UrlFacts } from '@cch/core/dialects';
import type { ChainLink } from '@cch/core/ledger';
import type { Candidate } from '@cch/core/routing';
import type { Lease } from '@cch/state';
import { type Call, UpstreamError } from '@cch/upstream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ClientConnection } from './client/connection.ts';
import { arrayFraming, eventFraming } from './client/framing.ts';
import type { ClientRequest } from './client/request.ts';
import type { Identity } from './guards/auth.ts';
import type { Operation } from './routes/operations.ts';

const NO_LONGER_WANTED = new UpstreamError('unreachable', 'The reply is no longer wanted.');

/** One try on one candidate. */
export interface Attempt extends Pick<ChainLink, 'outcome' | 'statusCode' | 'message'> {
  candidate: Candidate;
  secret: string | undefined;
  /** What is known of the request as it was sent. Its bytes are not kept. */
  sent: Omit<Prepared, 'bytes'>;
  call?: Call;
  /** What it has used so far. Set once the provider has taken the request on. */
  meter?: (() => Metered | undefined) | undefined;
}

/** One request and its reply. Each step notes here what the ledger will need, however far the request gets. */
export class Exchange {
  readonly id: string;
  readonly createdAt = Date.now();
  readonly dialect: Dialect;
  readonly client: ClientConnection;
  readonly attempts: Attempt[] = [];
  identity: Identity | undefined;
  request: ClientRequest | undefined;
  sessionId: string | null = null;
  rule = 'none';
  lease: Lease | undefined;
  firstOutputMs: number | null = null;
  statusCode = 200;
  errorMessage: string | null = null;
  readonly #startedAt = performance.now();

  constructor(
    readonly http: FastifyRequest,
    reply: FastifyReply,
    readonly operation: Operation,
    readonly url: UrlFacts,
  ) {
    this.id = http.id;
    this.dialect = DIALECTS[operation.dialect];
    const framing = url.isStream && !/[?&]alt=sse(&|$)/.test(http.url) ? arrayFraming : eventFraming;
    this.client = new ClientConnection(reply, framing(this.dialect, this.id), () => this.stopUpstream());
  }

  get elapsedMs(): number {
    return Math.round(performance.now() - this.#startedAt);
  }

  /** Lets go of the provider's reply, if it has not ended. */
  stopUpstream(): void {
    this.attempts.at(-1)?.call?.abort(NO_LONGER_WANTED);
  }
}
