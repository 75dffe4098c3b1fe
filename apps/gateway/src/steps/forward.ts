import { Refusal } from '@cch/core/dialects';
import { CLIENT_LEFT } from '@cch/core/ledger';
import type { Lease } from '@cch/state';
import { UpstreamError } from '@cch/upstream';
import type { ClientRequest } from '../client/request.ts';
import type { Exchange } from '../exchange.ts';
import type { Hub } from '../hub.ts';
import { attempt } from '../provider/attempt.ts';
import { type Failure, noteFailure, refusalAfter } from '../provider/failure.ts';
import type { HeldReply } from '../provider/held-reply.ts';

/** The only retry loop. It ends with a reply at its commit point, of which the client has seen nothing yet. */
export async function forward(exchange: Exchange, request: ClientRequest, first: Lease, hub: Hub): Promise<HeldReply> {
  const { client } = exchange;
  const isKeptAlive = request.isStream && exchange.operation.kind === 'generate';
  if (isKeptAlive) client.keepAliveEvery(hub.settings.streamKeepAliveMs);

  const failures: Failure[] = [];
  let lease: Lease | undefined = first;
  while (lease && request.body) {
    exchange.lease = lease;
    const payload = await request.body.payloadFor(lease.candidate.model);
    if (client.hasLeft) throw new Refusal(CLIENT_LEFT, 'The client left.');
    try {
      const reply = await attempt(exchange, request, payload, lease.candidate, hub);
      request.body = undefined;
      return reply;
    } catch (error) {
      if (!(error instanceof UpstreamError) || client.hasLeft) throw error;
      const failure = noteFailure(exchange, error, hub.log);
      if (failure.fault === 'client') {
        // Codex acts on a context overflow only inside a stream, so an error that came in one stays in one.
        if (isKeptAlive && error.answer?.isInBand) client.sendKeepAlive();
        throw failure.refusal;
      }
      failures.push(failure);
      lease = await hub.admission.next(lease, failure.fault);
    }
  }
  throw refusalAfter(failures);
}
