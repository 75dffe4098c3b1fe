import {
  type Caller,
  type Credential,
  type DialectName,
  PROVIDER_TYPES,
  type Provider,
  type Snapshot,
} from '../config/index.ts';
import { DIALECTS, Refusal } from '../dialects/index.ts';
import { isBlocked, mayAskFor, providersOf, upstreamModelOf } from './reach.ts';

export interface Candidate {
  provider: Provider;
  credential: Credential;
  /** As the provider knows it. */
  model: string;
}

export interface Routing {
  /** The name of the rule that chose. */
  rule: string;
  /** Best first, and never empty. */
  candidates: Candidate[];
}

export interface Wanted {
  caller: Caller;
  model: string;
  /** The provider dialects that can serve the request. */
  dialects: readonly DialectName[];
}

function dialectOf({ provider }: Candidate): DialectName {
  return PROVIDER_TYPES[provider.providerType].dialect;
}

function notPermitted(model: string): Refusal {
  return new Refusal(403, `This key may not use the model ${model}. Choose another, or ask an admin of the hub.`);
}

function notServed({ model, dialects }: Wanted, inOtherDialects: Candidate[]): Refusal {
  const titles = (names: readonly DialectName[]): string =>
    [...new Set(names)].map((name) => DIALECTS[name].title).join(' or ');
  const message =
    inOtherDialects.length > 0
      ? `This key reaches the model ${model} only over the ${titles(inOtherDialects.map(dialectOf))} API. Use that, or ask an admin of the hub to add a provider that speaks ${titles(dialects)}.`
      : `None of this key's providers serves the model ${model}. GET /v1/models lists those that it can use.`;
  return new Refusal(404, message, { code: 'model_not_found' });
}

/** By priority, then by a weighted draw: each goes first as often as its share of the weights. */
function rank(candidates: Candidate[], random: () => number): Candidate[] {
  if (candidates.length === 1) return candidates;
  return candidates
    .map((candidate) => {
      const { weight, priority } = candidate.provider;
      return { candidate, priority, draw: weight === 0 ? -random() : random() ** (1 / weight) };
    })
    .sort((a, b) => a.priority - b.priority || b.draw - a.draw)
    .map(({ candidate }) => candidate);
}

/** Throws a `Refusal` where nothing can serve. */
export function route(wanted: Wanted, snapshot: Snapshot, random: () => number): Routing {
  const { caller } = wanted;
  if (!mayAskFor(caller, wanted.model)) throw notPermitted(wanted.model);
  const serving = providersOf(caller, snapshot).flatMap((provider) => {
    const model = upstreamModelOf(provider, wanted.model);
    return model === undefined ? [] : provider.credentials.map((credential) => ({ provider, credential, model }));
  });
  const speaking = serving.filter((candidate) => wanted.dialects.includes(dialectOf(candidate)));
  if (speaking.length === 0) throw notServed(wanted, serving);
  const permitted = speaking.filter((candidate) => !isBlocked(caller, candidate.model));
  if (permitted.length === 0) throw notPermitted(wanted.model);
  return { rule: 'default', candidates: rank(permitted, random) };
}
