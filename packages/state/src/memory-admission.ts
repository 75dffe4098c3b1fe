import { Refusal } from '@cch/core/dialects';
import type { Candidate } from '@cch/core/routing';
import type { Admission } from './admission.ts';

/** Admits the candidates in their order. It keeps no limits or breakers, so replicas have nothing to agree on. */
export function createMemoryAdmission(): Admission {
  const open = new Map<string, readonly Candidate[]>();
  return {
    async admit({ requestId, candidates }) {
      const [candidate] = candidates;
      if (!candidate)
        return { outcome: 'refused', refusal: new Refusal(503, 'No provider can serve this request now.') };
      open.set(requestId, candidates);
      return { outcome: 'admitted', lease: { requestId, candidate } };
    },
    async next({ requestId, candidate: failed }) {
      const candidates = open.get(requestId) ?? [];
      const candidate = candidates[candidates.indexOf(failed) + 1];
      return candidate && { requestId, candidate };
    },
    async release({ requestId }) {
      open.delete(requestId);
    },
  };
}
