import type { UpstreamReply } from '@cch/upstream';

const FIRST_BYTES = 64;
const MAX_BLANK_CHUNKS = 10_000;

export interface Sniffed {
  isEventStream: boolean;
  /** The same reply, with nothing taken from its body. */
  reply: UpstreamReply;
}

/** Servers label a stream as JSON and the reverse, so its first bytes decide. Some send blank lines while they think. */
export async function sniff(reply: UpstreamReply): Promise<Sniffed> {
  const chunks = reply.body[Symbol.asyncIterator]();
  const seen: IteratorResult<Buffer>[] = [];
  let opening = '';
  while (opening === '' && !seen.at(-1)?.done && seen.length < MAX_BLANK_CHUNKS) {
    const chunk = await chunks.next();
    seen.push(chunk);
    if (!chunk.done)
      opening = chunk.value.toString('utf8', 0, FIRST_BYTES).trimStart() || chunk.value.toString().trimStart();
  }
  const next = (): Promise<IteratorResult<Buffer>> => {
    const first = seen.shift();
    return first ? Promise.resolve(first) : chunks.next();
  };
  const body = { [Symbol.asyncIterator]: () => ({ next }) };
  return { isEventStream: /^[^{[<]/.test(opening), reply: { status: reply.status, headers: reply.headers, body } };
}
