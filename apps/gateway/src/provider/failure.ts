import { isOverflow, overflowRefusal } from '@cch/core/convert';
import { type Dialect, Refusal } from '@cch/core/dialects';
import { parseJson } from '@cch/core/json';
import type { Fault } from '@cch/core/ledger';
import { faultOf } from '@cch/core/routing';
import type { Logger } from '@cch/runtime';
import { type Answer, scrub, type UpstreamError } from '@cch/upstream';
import type { Exchange } from '../exchange.ts';

const DEFAULT_RETRY_SECONDS = 5;

export interface Failure {
  fault: Fault;
  /** What the client is told, if no other candidate serves. */
  refusal: Refusal;
  answer?: Answer | undefined;
  isOverflow?: boolean;
}

/** The provider's status is the client's only where the client can act on it. */
function statusFor(fault: Fault, { problem, answer }: UpstreamError): number {
  if (fault === 'client') return answer?.status ?? 400;
  if (fault === 'unsuited') return 404;
  if (fault === 'capacity') return answer?.status === 429 ? 429 : 503;
  if (problem === 'timeout') return 504;
  return answer?.status === 503 ? 503 : 502;
}

/** `ownDialect` is the client's, where the provider speaks it too. */
function refusalFor(
  fault: Fault,
  error: UpstreamError,
  ownDialect: Dialect | undefined,
  clean: (text: string) => string,
): Refusal {
  const { answer } = error;
  const status = statusFor(fault, error);
  if (!answer) return new Refusal(status, error.message);
  const words = clean(answer.message);
  const code = answer.code && clean(answer.code);
  switch (fault) {
    case 'client': {
      // Clients match an error's wording to recover, so it goes on as it is.
      const body = clean(answer.text);
      return new Refusal(status, words, {
        code,
        body: !answer.isInBand && ownDialect?.errors.isEnvelope(parseJson(body)) ? body : undefined,
      });
    }
    case 'capacity':
      return new Refusal(status, words, {
        code,
        headers: { 'retry-after': String(answer.retryAfterSeconds ?? DEFAULT_RETRY_SECONDS) },
      });
    case 'credential': {
      const what = error.problem === 'no-credit' ? 'has no credit left' : "refused the hub's credential";
      return new Refusal(status, `The provider ${what}. Ask an admin of the hub to test it in the console.`);
    }
    case 'unsuited':
    case 'provider':
      return new Refusal(status, `${error.message} It said: ${words}`, { code });
  }
}

/** Ends the attempt under way, and notes how it failed, with the provider's secrets removed. */
export function noteFailure(exchange: Exchange, error: UpstreamError, log: Logger): Failure {
  exchange.stopUpstream();
  const attempt = exchange.attempts.at(-1);
  if (!attempt) throw error;
  const { provider } = attempt.candidate;
  const clean = (text: string): string => scrub(text, attempt.secret ?? '', provider.url);
  const { answer } = error;
  const overflow = answer && isOverflow(answer) ? answer : undefined;
  const fault = overflow ? 'client' : faultOf(error.problem);
  attempt.outcome = fault;
  attempt.message = answer ? clean(answer.message) : error.message;
  if (fault === 'provider' || fault === 'credential') {
    // The provider's own words may quote the prompt, so they stay out of the log.
    log.warn({ requestId: exchange.id, provider: provider.name, problem: error.problem }, error.message);
  }
  const { dialect, request } = exchange;
  const ownDialect = attempt.sent.conversion ? undefined : dialect;
  const refusal =
    overflow && !ownDialect?.errors.overflow.wording.test(overflow.text)
      ? overflowRefusal(overflow, dialect, request?.promptEstimate ?? 0)
      : refusalFor(fault, error, ownDialect, clean);
  return { fault, refusal, answer, isOverflow: overflow !== undefined };
}

/** What to tell the client once every candidate has failed. */
export function refusalAfter(failures: Failure[]): Refusal {
  const suited = failures.filter(({ fault }) => fault !== 'unsuited');
  const refusals = (suited.length > 0 ? suited : failures).map(({ refusal }) => refusal);
  const wait = ({ details }: Refusal): number => Number(details.headers?.['retry-after']);
  // A 429 says that waiting is enough, which holds only if every provider said so.
  const chosen = refusals.findLast(({ status }) => status !== 429) ?? refusals.toSorted((a, b) => wait(a) - wait(b))[0];
  return chosen ?? new Refusal(503, 'No provider can serve this request now.');
}
