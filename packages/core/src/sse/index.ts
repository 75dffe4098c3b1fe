import { decodeText, joinBytes, stringifyExact } from '../json/index.ts';

const LF = 0x0a;
const CR = 0x0d;
const LINE_END = /\r\n|\r|\n/;
/** Nearly every frame is one line of data, with or without a name. */
const USUAL_FRAME = /^(?:event:[^\r\n]*\r?\n)?data: ([^\r\n]*)[\r\n]*$/;

export interface SseFrame {
  /** As they came, with the blank line at the end. */
  bytes: Uint8Array;
  /** Undefined for a frame with no data, such as a comment. */
  data: string | undefined;
}

function dataOf(text: string): string | undefined {
  const usual = USUAL_FRAME.exec(text);
  if (usual) return usual[1];
  const lines = text.split(LINE_END).filter((line) => line.startsWith('data:'));
  if (lines.length > 0) return lines.map((line) => line.replace(/^data: ?/, '')).join('\n');
  // Some servers end a stream with an error as bare JSON.
  return text.trimStart().startsWith('{') ? text.trim() : undefined;
}

function frameOf(bytes: Uint8Array): SseFrame {
  return { bytes, data: dataOf(decodeText(bytes)) };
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
  return `data: ${stringifyExact(data)}\n\n`;
}

export function namedFrame(event: { type: string } & Record<string, unknown>): string {
  return `event: ${event.type}\n${dataFrame(event)}`;
}
