import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';
import type { Framing } from './framing.ts';

/** The second header asks nginx not to hold a stream back. */
const STREAM_HEADERS = { 'cache-control': 'no-cache', 'x-accel-buffering': 'no' };

export interface Head {
  status: number;
  headers: OutgoingHttpHeaders;
}

/** How a reply ends. Its head is used only if nothing has been sent yet. */
export interface Ending extends Head {
  /** Undefined cuts the connection, where a reply has no way to say that it failed. */
  lastBytes: Uint8Array | string | undefined;
}

/** The response to a pipelined request has no socket until its turn, and Node does not tell it if that closes first. */
function closeWithConnection(response: ServerResponse, onClose: () => void): void {
  const { socket } = response.req;
  socket.setMaxListeners(0).once('close', onClose);
  response.once('socket', () => socket.off('close', onClose));
}

/** The way back to the client. It writes to the socket itself, since Fastify's replies cost more and cannot fail over. */
export class ClientConnection {
  /** Set once the client has our 200 as a stream, after which an error must go inside it. */
  isStreaming = false;
  hasLeft = false;
  /** How long the client may send nothing of its request, or take nothing of its reply. */
  patienceMs = 0;
  /** Resolves once the reply is out, or the client has gone. */
  readonly closed: Promise<void>;
  readonly #response: ServerResponse;
  #keepAlive: NodeJS.Timeout | undefined;
  #resumeWriter: (() => void) | undefined;

  constructor(
    readonly reply: FastifyReply,
    readonly framing: Framing,
    onLeave: () => void,
  ) {
    this.#response = reply.raw;
    this.closed = new Promise((resolve) => {
      const onClose = (): void => {
        this.stopKeepAlive();
        this.hasLeft = !this.#response.writableEnded;
        if (this.hasLeft) onLeave();
        this.#resumeWriter?.();
        resolve();
      };
      this.#response.on('close', onClose);
      if (!this.#response.socket) closeWithConnection(this.#response, onClose);
    });
  }

  get hasHead(): boolean {
    return this.#response.headersSent;
  }

  /** From now on, each silence of this length is broken by a frame that the client passes over. */
  keepAliveEvery(milliseconds: number): void {
    this.stopKeepAlive();
    if (!this.hasLeft) this.#keepAlive = setInterval(() => this.sendKeepAlive(), milliseconds);
  }

  stopKeepAlive(): void {
    clearInterval(this.#keepAlive);
  }

  sendKeepAlive(): void {
    // To a client that is behind, a write would pass for a sign of life.
    if ((this.hasHead && !this.isStreaming) || this.#response.writableNeedDrain) return;
    const frame = this.framing.keepAlive(!this.hasHead);
    this.openStream({});
    this.#response.write(frame);
  }

  openStream(headers: OutgoingHttpHeaders): void {
    this.open({ status: 200, headers }, { 'content-type': this.framing.contentType, ...STREAM_HEADERS });
    this.isStreaming = true;
  }

  open({ status, headers }: Head, own?: OutgoingHttpHeaders): void {
    if (this.hasHead) return;
    this.reply.hijack();
    this.#response.writeHead(status, Object.assign(this.reply.getHeaders(), headers, own));
  }

  /** Gives a promise where the client is behind, which the writer must wait for. */
  write(bytes: Uint8Array): Promise<void> | undefined {
    this.#keepAlive?.refresh();
    if (this.hasLeft || this.#response.write(bytes)) return undefined;
    // The server closes a socket that times out.
    this.#response.setTimeout(this.patienceMs);
    return new Promise((resolve) => {
      this.#resumeWriter = resolve;
      this.#response.once('drain', () => {
        this.#response.setTimeout(0);
        resolve();
      });
    });
  }

  /** A client that reads nothing would hold its writer for ever. Gives whether it was cut off. */
  cutIfBehind(): boolean {
    const isBehind = this.#response.writableNeedDrain;
    if (isBehind) this.#response.destroy();
    return isBehind;
  }

  end(ending: Ending): void {
    const { lastBytes } = ending;
    if (lastBytes === undefined || this.hasLeft) {
      this.reply.hijack();
      this.#response.destroy();
      return;
    }
    this.open(ending, { 'content-length': Buffer.byteLength(lastBytes) });
    this.#response.end(lastBytes);
    if (this.#response.writableLength > 0) this.#response.setTimeout(this.patienceMs);
  }
}
