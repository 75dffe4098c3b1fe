import { isUtf8 } from 'node:buffer';
import { estimateJson, Refusal, type RequestFacts } from '@cch/core/dialects';
import { applyEdits, decodeText, parseJson, ScannedObject } from '@cch/core/json';
import { readBody } from '../client/body.ts';
import { readForm } from '../client/form.ts';
import type { Exchange } from '../exchange.ts';

const MULTIPART = /^multipart\/form-data/i;

export interface Payload {
  bytes: Uint8Array;
  contentType: string;
}

export interface ClientRequest extends RequestFacts {
  /** Undefined for a form. */
  body: ScannedObject | undefined;
  /** We ask the provider for a usage frame that the client did not. */
  hidesUsage: boolean;
  /** The client's own bytes, edited only where they must be. */
  payloadFor(upstreamModel: string): Payload | Promise<Payload>;
  /** Slow: it is for when the provider reports no usage. */
  estimatePrompt(): number;
}

/** A body that comes from a file saved on Windows may begin with one, and providers refuse it. */
function withoutByteOrderMark(bytes: Buffer): Buffer {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

function readJson(bytes: Buffer, { dialect, operation, url }: Exchange): ClientRequest {
  if (!isUtf8(bytes))
    throw new Refusal(400, 'The body is not valid UTF-8. Encode it so, or name its compression in content-encoding.');
  const rules = dialect.request;
  const body = ScannedObject.scan(bytes, rules.spelling);
  const facts = rules.facts(body, url, operation.defaultModel);
  const usageEdits = facts.isStream && operation.kind === 'generate' ? rules.askForUsage(body) : [];
  return {
    model: facts.model,
    isStream: facts.isStream,
    body,
    hidesUsage: usageEdits.length > 0,
    payloadFor: (upstreamModel) => ({
      bytes: applyEdits(bytes, [...usageEdits, ...rules.redirect(body, facts, upstreamModel)]),
      contentType: 'application/json',
    }),
    estimatePrompt: () => estimateJson(parseJson(decodeText(bytes))),
  };
}

/** Takes the body in and scans it once. Its bytes are kept as they came. */
export async function read(exchange: Exchange): Promise<ClientRequest> {
  const { http, operation } = exchange;
  const bytes = await readBody(http.raw);
  const contentType = http.headers['content-type'] ?? '';
  exchange.request =
    operation.takesForm && MULTIPART.test(contentType)
      ? await readForm(bytes, contentType, operation.defaultModel)
      : readJson(withoutByteOrderMark(bytes), exchange);
  return exchange.request;
}
