import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';

export interface ReceivedRequest {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  text: string;
  /** Undefined where the body is not JSON. */
  json: unknown;
  model: string | undefined;
  isStream: boolean;
  /** Turns true if the caller leaves before the reply has ended. */
  isAbandoned: boolean;
}

const commonFields = z.object({ model: z.string().optional().catch(undefined), stream: z.unknown().optional() });

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export async function receive(incoming: IncomingMessage): Promise<ReceivedRequest> {
  const url = new URL(`http://127.0.0.1:${incoming.socket.localPort}${incoming.url}`);
  const bytes = await buffer(incoming);
  const text = bytes.toString();
  const json = parseJson(text);
  const fields = commonFields.safeParse(json).data;
  // Gemini names the model and the streaming in the path; the others, in the body.
  const [, modelInPath, action] = /\/models\/(.+):(\w+)$/.exec(url.pathname) ?? [];
  return {
    method: incoming.method ?? 'GET',
    url,
    headers: incoming.headers,
    bytes,
    text,
    json,
    model: modelInPath ? decodeURIComponent(modelInPath) : fields?.model,
    isStream: action ? action === 'streamGenerateContent' : fields?.stream === true,
    isAbandoned: false,
  };
}

export function bearerToken(request: ReceivedRequest): string | undefined {
  return /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1];
}
