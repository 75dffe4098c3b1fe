import { PROVIDER_TYPES, type ProviderType } from '@cch/core/config';

/** Shorter ones are placeholders, such as Ollama's, and removing them would mangle ordinary words. */
const MIN_SECRET_LENGTH = 8;
/** How providers quote a key: its two ends around a run of stars. */
const MASKED_KEY = /[\w-]{2,24}\*{3,}[\w-]{2,24}/g;
const HIDDEN = '[hidden]';

/** The headers that every request to this type of provider needs. A client's own may be laid over them. */
export function providerHeaders(
  providerType: ProviderType,
  secret: string,
  hubVersion: string,
): Record<string, string> {
  const { credentialHeader, endpointShape } = PROVIDER_TYPES[providerType];
  const headers: Record<string, string> = {
    [credentialHeader]: credentialHeader === 'authorization' ? `Bearer ${secret}` : secret,
    'user-agent': `cch/${hubVersion}`,
    'accept-encoding': 'identity',
  };
  if (endpointShape === 'anthropic') headers['anthropic-version'] = '2023-06-01';
  return headers;
}

function spellingsOf(text: string): string[] {
  const inJson = JSON.stringify(text).slice(1, -1);
  return [text, inJson, inJson.replaceAll('/', '\\/'), encodeURIComponent(text)];
}

/** Removes a provider's credential and address from its own words. */
export function scrub(text: string, secret: string, url: string): string {
  const { origin, host, hostname, pathname } = new URL(url);
  const secrets = [
    ...(secret.length >= MIN_SECRET_LENGTH ? [secret] : []),
    origin + pathname.replace(/\/+$/, ''),
    origin,
    ...[host, hostname].filter((name) => /[.:]/.test(name)),
  ];
  return secrets
    .flatMap(spellingsOf)
    .reduce((clean, found) => clean.replaceAll(found, HIDDEN), text)
    .replace(MASKED_KEY, HIDDEN);
}
