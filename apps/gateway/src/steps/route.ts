import { type Candidate, route as rankCandidates } from '@cch/core/routing';
import type { ClientRequest } from '../client/request.ts';
import type { Exchange } from '../exchange.ts';
import type { Identity } from '../guards/auth.ts';

export function route(exchange: Exchange, { model }: ClientRequest, { caller, snapshot }: Identity): Candidate[] {
  const { rule, candidates } = rankCandidates(
    { caller, model, dialects: exchange.operation.servedBy },
    snapshot,
    Math.random,
  );
  exchange.rule = rule;
  return candidates;
}
