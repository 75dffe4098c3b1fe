import type { IncomingMessage } from 'node:http';
import { Refusal } from '@cch/core/dialects';
import { collect, decode, TooLargeError, UnknownEncodingError } from '@cch/upstream';

const MAX_BODY_MEGABYTES = 32;
const MAX_BODY_BYTES = MAX_BODY_MEGABYTES * 1024 * 1024;

function tooLarge(): Refusal {
  return new Refusal(
    413,
    `The request is over ${MAX_BODY_MEGABYTES} MB, compressed or not. Send fewer or smaller attachments, or compact the conversation.`,
  );
}

function cutShort(): Refusal {
  return new Refusal(400, 'The connection closed before the whole request had come.');
}

/** Past the limit the rest is let run by, and the socket stays open for our answer. */
function receive(message: IncomingMessage): Promise<Buffer> {
  if (Number(message.headers['content-length']) > MAX_BODY_BYTES) throw tooLarge();
  if (message.destroyed) throw cutShort();
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const onError = (): void => reject(cutShort());
    const onData = (chunk: Buffer): void => {
      size += chunk.length;
      if (size <= MAX_BODY_BYTES) chunks.push(chunk);
      else if (chunks.splice(0).length > 0) reject(tooLarge());
    };
    message.on('data', onData).on('error', onError);
    message.once('end', () => {
      // A listener that stayed would keep the body in memory for as long as the reply lasts.
      message.off('data', onData).off('error', onError);
      resolve(chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks));
    });
  });
}

async function inflate(bytes: Buffer, encoding: string): Promise<Buffer> {
  try {
    return await collect(decode([bytes], encoding, MAX_BODY_BYTES), MAX_BODY_BYTES);
  } catch (error) {
    if (error instanceof TooLargeError) throw tooLarge();
    if (error instanceof UnknownEncodingError)
      throw new Refusal(
        415,
        'The hub reads a content-encoding of gzip, deflate, br or zstd. Use one of those, or none.',
      );
    throw new Refusal(400, 'The body is not compressed as its content-encoding says. Correct one of them.');
  }
}

/** A request's body, decompressed. */
export async function readBody(message: IncomingMessage): Promise<Buffer> {
  const bytes = await receive(message);
  const encoding = message.headers['content-encoding'];
  return encoding ? inflate(bytes, encoding) : bytes;
}
