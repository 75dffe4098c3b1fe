import type { Candidate } from '@cch/core/routing';
import type { Admission, Lease } from '@cch/state';
import type { Exchange } from '../exchange.ts';

export async function admit(exchange: Exchange, candidates: Candidate[], admission: Admission): Promise<Lease> {
  const admitted = await admission.admit({ requestId: exchange.id, candidates });
  if (admitted.outcome === 'refused') throw admitted.refusal;
  exchange.lease = admitted.lease;
  return admitted.lease;
}
