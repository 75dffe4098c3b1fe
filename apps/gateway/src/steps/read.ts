import { isUtf8 } from 'node:buffer';
import { prepare } from '@cch/core/convert';
import { estimatePrompt, Refusal } from '@cch/core/dialects';
import { applyEdits, ScannedObject } from '@cch/core/json';
import { readBody } from '../client/body.ts';
import { readForm } from '../client/form.ts';
import type { ClientRequest, RequestBody } from '../client/request.ts';
import type { Exchange } from '../exchange.ts';
import { COMPACT } from '../routes/operations.ts';

const MULTIPART = /^multipart\/form-data/i;

/** A body that comes from a file saved on Windows may begin with one, and providers refuse it. */
function withoutByteOrderMark(bytes: Buffer): Buffer {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

function readJson(bytes: Buffer, { dialect, operation, url }: Exchange): ClientRequest {
  if (!isUtf8(bytes))
    throw new Refusal(400, 'The body is not valid UTF-8. Encode it so, or name its compression in content-encoding.');
  const rules = dialect.request;
  const json = ScannedObject.scan(bytes, rules.spelling);
  const facts = rules.facts(json, url, operation.defaultModel);
  const { model, isStream } = facts;
  const contentType = 'application/json';
  const asConversation: RequestBody['payloadFor'] = (destination, cacheKey) => {
    const includes = (text: string): boolean => bytes.includes(text);
    const source = {
      dialect: operation.dialect,
      body: json,
      model,
      isStream,
      isCompaction: operation === COMPACT,
      cacheKey,
      includes,
    };
    return Object.assign(prepare(source, destination), { contentType });
  };
  const asItIs: RequestBody['payloadFor'] = (destination) => {
    const usageEdits = isStream && operation.kind === 'generate' ? rules.askForUsage(json) : [];
    const edited = applyEdits(bytes, [...usageEdits, ...rules.redirect(json, facts, destination.model)]);
    return {
      bytes: edited,
      contentType,
      dialect: operation.dialect,
      warnings: [],
      hidesUsage: usageEdits.length > 0,
      conversion: undefined,
    };
  };
  const payloadFor = operation.isConversation ? asConversation : asItIs;
  return { model, isStream, promptEstimate: estimatePrompt(bytes), body: { json, payloadFor } };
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
