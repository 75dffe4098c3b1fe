import type { Refusal } from '@cch/core/dialects';
import type { Outcome } from '@cch/core/ledger';
import type { Candidate } from '@cch/core/routing';

export interface AdmissionRequest {
  /** Every call is idempotent by this id. */
  requestId: string;
  /** Best first. */
  candidates: readonly Candidate[];
}

/** The right to send one request to one candidate. */
export interface Lease {
  readonly requestId: string;
  readonly candidate: Candidate;
}

export type Admitted = { outcome: 'admitted'; lease: Lease } | { outcome: 'refused'; refusal: Refusal };

/** How a request ended, and what it is charged. */
export interface Settlement {
  outcome: Outcome;
  tokens: number;
  /** Null where it is unpriced. */
  costNanos: bigint | null;
}

/** Decides which candidate a request may use. Each call is one atomic step, so one round trip to a shared store. */
export interface Admission {
  admit(request: AdmissionRequest): Promise<Admitted>;
  /** Records how the lease's attempt failed, and moves to the next candidate. Undefined when none is left. */
  next(lease: Lease, outcome: Outcome): Promise<Lease | undefined>;
  /** Ends the request, with its last lease. */
  release(lease: Lease, settlement: Settlement): Promise<void>;
}
