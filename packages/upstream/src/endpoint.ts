import { PROVIDER_TYPES, type ProviderTraits, type ProviderType } from '@cch/core/config';
import { perObject } from '@cch/core/memo';

export interface ProviderAddress {
  providerType: ProviderType;
  url: string;
}

export interface Target {
  origin: string;
  /** With its query. */
  path: string;
}

interface Shape {
  /** What a whole endpoint has after its base. */
  endpoint: RegExp;
  /** A path that is a base already. OpenAI's SDKs take a base with the version in it; the others add their own. */
  base: RegExp;
  /** Added to any other path. */
  version: string;
}

const VERTEX = { endpoint: /\/publishers(\/.*)?$/, base: /\/v\d+[a-z\d]*(\/|$)/, version: '/v1' };

const SHAPES: Record<ProviderTraits['endpointShape'], Shape> = {
  anthropic: { endpoint: /\/messages$/, base: /\/v\d+[a-z\d]*$/, version: '/v1' },
  openai: { endpoint: /\/(chat\/completions|responses|embeddings)$/, base: /\/v\d+[a-z\d]*(\/|$)/, version: '/v1' },
  google: { endpoint: /\/models(\/.+:\w+)?$/, base: /\/v\d+[a-z\d]*$/, version: '/v1beta' },
  bedrock: { endpoint: /\/model(\/.*)?$/, base: /^/, version: '' },
  vertex: VERTEX,
  'vertex-anthropic': VERTEX,
  azure: { endpoint: /\/openai(\/.*)?$/, base: /^/, version: '' },
  'code-assist': { endpoint: /\/v1internal(:\w+)?$/, base: /^/, version: '' },
};

interface Base extends Target {
  query: string;
}

const baseOf = perObject(({ providerType, url }: ProviderAddress): Base => {
  const shape = SHAPES[PROVIDER_TYPES[providerType].endpointShape];
  const { origin, pathname, searchParams } = new URL(url);
  const given = pathname.replace(/\/+$/, '');
  const path = given.replace(shape.endpoint, '');
  // Whether a reply is streamed is each request's own choice.
  searchParams.delete('alt');
  return {
    origin,
    path: path !== given || shape.base.test(path) ? path : path + shape.version,
    query: String(searchParams),
  };
});

/** Where to send `path` (such as `/messages`), whether the provider's url is an origin, a base or a whole endpoint. */
export function targetOf(provider: ProviderAddress, path: string, query = ''): Target {
  const base = baseOf(provider);
  const search = base.query && query ? `${base.query}&${query}` : base.query || query;
  return { origin: base.origin, path: base.path + path + (search && `?${search}`) };
}

/** The path of one of Gemini's methods on a model. */
export function modelPath(model: string, method: string): string {
  return `/models/${model.replace(/[^\w.:@/-]+/gu, encodeURIComponent)}:${method}`;
}
