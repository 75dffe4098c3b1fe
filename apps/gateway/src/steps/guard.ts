import type { ClientRequest } from '../client/request.ts';
import type { Exchange } from '../exchange.ts';
import { checkStanding, type Identity, identify } from '../guards/auth.ts';
import { nameSession } from '../guards/session.ts';
import type { LiveConfig } from '../live-config.ts';

interface Guard {
  /** Passes, or throws a `Refusal`. */
  check(exchange: Exchange, request: ClientRequest): void;
  appliesToCounts: boolean;
}

/** The guards that need the body, in their order. */
const GUARDS: Guard[] = [{ check: nameSession, appliesToCounts: false }];

/** The first guard. It runs before the body is read, so that a stranger cannot make us hold one. */
export async function authenticate(exchange: Exchange, config: LiveConfig): Promise<Identity> {
  exchange.identity = await identify(exchange.http, config);
  checkStanding(exchange.identity);
  return exchange.identity;
}

export function guard(exchange: Exchange, request: ClientRequest): void {
  for (const { check, appliesToCounts } of GUARDS) {
    if (appliesToCounts || exchange.operation.kind !== 'count') check(exchange, request);
  }
}
