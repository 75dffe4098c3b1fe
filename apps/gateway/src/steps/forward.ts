import type { Lease } from '@cch/state';
import type { ClientRequest } from '../client/request.ts';
import type { Exchange } from '../exchange.ts';
import type { Hub } from '../hub.ts';
import { type Failure, refusalAfter } from '../provider/failure.ts';
import type { HeldReply } from '../provider/held-reply.ts';
import { tryCandidate } from '../provider/try-candidate.ts';

/** The only retry loop. It ends with a reply at its commit point, of which the client has seen nothing yet. */
export async function forward(exchange: Exchange, request: ClientRequest, first: Lease, hub: Hub): Promise<HeldReply> {
  const { client, dialect } = exchange;
  const isKeptAlive = request.isStream && exchange.operation.kind === 'generate';
  if (isKeptAlive) client.keepAliveEvery(hub.settings.streamKeepAliveMs);

  const failures: Failure[] = [];
  let lease: Lease | undefined = first;
  while (lease) {
    exchange.lease = lease;
    const tried = await tryCandidate(exchange, request, lease.candidate, hub);
    if ('reply' in tried) {
      request.body = undefined;
      return tried.reply;
    }
    const { failure } = tried;
    if (failure.fault === 'client') {
      // Codex acts on a context overflow only inside a stream, so the stream is opened for it.
      if (isKeptAlive && dialect.errors.areReadInStream && (failure.isOverflow || failure.answer?.isInBand))
        client.sendKeepAlive();
      throw failure.refusal;
    }
    failures.push(failure);
    lease = await hub.admission.next(lease, failure.fault);
  }
  throw refusalAfter(failures);
}
