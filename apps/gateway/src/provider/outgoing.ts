import type { Candidate } from '@cch/core/routing';
import { modelPath, providerHeaders, targetOf, type UpstreamRequest } from '@cch/upstream';
import type { Payload } from '../client/request.ts';
import type { Exchange } from '../exchange.ts';
import { addClientHeaders } from './headers.ts';

/** `alt` is ours to set, and the others would carry a credential or cut the usage out of the reply. */
const DROPPED_PARAMETER = /^(key|access_token|\$?(alt|fields|callback|userProject))$/i;

function queryOf({ http, url, identity }: Exchange): string {
  const mark = http.url.indexOf('?');
  const own = url.isStream ? 'alt=sse' : '';
  if (mark < 0) return own;
  const kept = [...new URLSearchParams(http.url.slice(mark))].filter(
    ([name, value]) => !DROPPED_PARAMETER.test(name) && !(identity && (name + value).includes(identity.key)),
  );
  return [own, String(new URLSearchParams(kept))].filter(Boolean).join('&');
}

/** The request as this candidate's provider gets it. */
export function outgoing(
  exchange: Exchange,
  payload: Payload,
  { provider, model }: Candidate,
  secret: string,
  hubVersion: string,
): UpstreamRequest {
  const { operation, http, identity } = exchange;
  const headers = providerHeaders(provider.providerType, secret, hubVersion);
  if (identity) addClientHeaders(headers, http.headers, identity.key);
  headers['content-type'] = payload.contentType;
  const endpoint = operation.dialect === 'gemini' ? modelPath(model, operation.name) : `/${operation.name}`;
  const { origin, path } = targetOf(provider, endpoint, queryOf(exchange));
  const { firstByteTimeoutMs, idleTimeoutMs } = provider;
  return { origin, path, method: 'POST', headers, body: payload.bytes, firstByteTimeoutMs, idleTimeoutMs };
}
