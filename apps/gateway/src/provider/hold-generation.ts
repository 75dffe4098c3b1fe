import { parseJson } from '@cch/core/json';
import { headerOf, readWhole, refusedWith, UpstreamError, type UpstreamReply } from '@cch/upstream';
import type { ClientRequest } from '../client/request.ts';
import type { Attempt, Exchange } from '../exchange.ts';
import { replyHeaders } from './headers.ts';
import { type HeldReply, heldWhole } from './held-reply.ts';
import { TappedStream } from './tapped-stream.ts';

/** Reads a generation up to its first real output, or to its end if it comes in one piece. */
export async function holdGeneration(
  reply: UpstreamReply,
  exchange: Exchange,
  request: ClientRequest,
  attempt: Attempt,
): Promise<HeldReply> {
  const { dialect, client } = exchange;
  const tap = dialect.reply.tap(request.hidesUsage);
  attempt.meter = () => tap.meter(request.promptEstimate);
  const headers = replyHeaders(reply.headers);
  const contentType = headerOf(reply.headers, 'content-type') ?? '';
  const isJson = contentType.includes('json');

  if (contentType.includes('event-stream') || (request.isStream && !isJson)) {
    const stream = new TappedStream(reply.body, headers, tap, client.framing, () => exchange.stopUpstream());
    await stream.reachCommitPoint();
    return stream;
  }

  const bytes = await readWhole(reply);
  tap.readWhole(parseJson(bytes.toString()));
  if (tap.error) throw refusedWith({ ...tap.error, isInBand: true });
  if (!tap.isFinished)
    throw new UpstreamError('provider-error', `The provider's answer is not a reply of the ${dialect.title} API.`);
  if (client.isStreaming)
    throw new UpstreamError('provider-error', 'The provider answered a streamed request in one piece.');
  if (!isJson) headers['content-type'] = 'application/json';
  return heldWhole({ status: reply.status, headers }, bytes);
}
