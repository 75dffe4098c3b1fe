import type { Fault } from '@cch/core/config';
import type { Candidate } from '@cch/core/routing';
import { DAY_MS } from '@cch/core/time';
import type { Report } from '@cch/state';
import type { Failure } from '../provider/failure.ts';
import { restInPool } from './pool.ts';

const VERDICTS: Record<Fault, Report['verdict']> = {
  client: 'none',
  unsuited: 'none',
  capacity: 'setback',
  credential: 'failure',
  provider: 'failure',
};

export function reportOf(candidate: Candidate, failure: Failure, now: number): Report {
  const { fault, answer, summary: message } = failure;
  const keysRestMs = restInPool(candidate, failure);
  const waitMs = keysRestMs ?? (fault === 'capacity' ? answer?.waitMs : undefined);
  const verdict = keysRestMs === undefined ? VERDICTS[fault] : 'setback';
  return { verdict, message, restUntil: waitMs ? now + Math.min(waitMs, DAY_MS) : undefined };
}
