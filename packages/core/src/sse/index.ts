import { decodeText, joinBytes } from '../json/bytes.ts';

const LF = 0x0a;
const CR = 0x0d;
const LINE_END = /\r\n|\r|\n/;

export interface SseFrame {
  /** As they came, with the blank line at the end. */
  bytes: Uint8Array;
  /** Undefined for a frame with no data, such as a comment. */
  data: string | undefined;
}

function frameOf(bytes: Uint8Array): SseFrame {
  const text = decodeText(bytes);
  let data: string | undefined;
  for (const line of text.split(LINE_END)) {
    if (!line.startsWith('data:')) continue;
    const value = line.slice(line[5] === ' ' ? 6 : 5);
    data = data === undefined ? value : `${data}\n${value}`;
  }
  // Some servers end a stream with an error as bare JSON.
  if (data === undefined && text.trimStart().startsWith('{')) data = text.trim();
  return { bytes, data };
}

/** Cuts a stream of server-sent events into whole frames, however its bytes arrive. */
export class SseReader {
  #pending: Uint8Array[] = [];
  #pendingBytes = 0;
  #isLineEmpty = true;
  #isAfterCr = false;

  /** The size of the frame that has not ended yet. */
  get pendingBytes(): number {
    return this.#pendingBytes;
  }

  push(chunk: Uint8Array): SseFrame[] {
    const frames: SseFrame[] = [];
    let isLineEmpty = this.#isLineEmpty;
    let start = 0;
    for (let at = this.#isAfterCr && chunk[0] === LF ? 1 : 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte !== LF && byte !== CR) {
        isLineEmpty = false;
        continue;
      }
      if (byte === CR && chunk[at + 1] === LF) at++;
      if (isLineEmpty) {
        frames.push(this.#finishFrame(chunk.subarray(start, at + 1)));
        start = at + 1;
      }
      isLineEmpty = true;
    }
    if (start < chunk.length) {
      this.#pending.push(chunk.subarray(start));
      this.#pendingBytes += chunk.length - start;
    }
    this.#isLineEmpty = isLineEmpty;
    if (chunk.length > 0) this.#isAfterCr = chunk[chunk.length - 1] === CR;
    return frames;
  }

  /** The last frame, where the stream ended without its blank line. */
  end(): SseFrame[] {
    return this.#pendingBytes === 0 ? [] : [this.#finishFrame(new Uint8Array())];
  }

  #finishFrame(last: Uint8Array): SseFrame {
    if (this.#pendingBytes === 0) return frameOf(last);
    const bytes = joinBytes([...this.#pending, last]);
    this.#pending = [];
    this.#pendingBytes = 0;
    return frameOf(bytes);
  }
}

export function dataFrame(data: unknown): string {
  return `data: ${JSON.stringify(data)}\n\n`;
}

export function namedFrame(event: { type: string } & Record<string, unknown>): string {
  return `event: ${event.type}\n${dataFrame(event)}`;
}
