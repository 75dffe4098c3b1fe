import type { KeyResource, ProviderResource } from '@cch/core/admin';
import { type DialectName, PROVIDER_TYPES } from '@cch/core/config';
import { isAllowedBy, matchesGlob } from '@cch/core/routing';
import { type Client, PRESETS } from '@cch/core/setup';

type Holder = Pick<KeyResource, 'providerGroup' | 'allowedModels' | 'blockedModels'>;

/** What a key can use through one client. */
export interface Offer {
  /** Of those that the client speaks, one that needs no conversion where there is one. */
  dialect: DialectName;
  /** The one to suggest comes first. It is empty where no model is known by name. */
  models: string[];
}

function dialectOf({ providerType }: Pick<ProviderResource, 'providerType'>): DialectName {
  return PROVIDER_TYPES[providerType].dialect;
}

export function modelsOf(provider: ProviderResource): string[] {
  const { allowedModels, knownModels, modelRedirects } = provider;
  const isServed = (name: string): boolean => isAllowedBy(allowedModels, name);
  const named = [...knownModels.filter(isServed), ...allowedModels, ...Object.keys(modelRedirects)];
  const names = named.filter((name) => !name.includes('*'));
  if (names.length > 0) return names;
  // A provider that takes any model is guessed to have those of the vendor whose dialect it speaks.
  const presets =
    allowedModels.length > 0
      ? PRESETS
      : PRESETS.filter(({ endpoints }) => endpoints.map(dialectOf).includes(dialectOf(provider))).slice(0, 1);
  return presets.flatMap((preset) => preset.models).filter(isServed);
}

function mayUse({ allowedModels, blockedModels }: Holder, model: string): boolean {
  const isBlocked = blockedModels.some((pattern) => matchesGlob(pattern.toLowerCase(), model.toLowerCase()));
  return isAllowedBy(allowedModels, model) && !isBlocked;
}

export function favouritesFirst(models: string[]): string[] {
  const favourites = PRESETS.flatMap((preset) => [preset.defaultModel, ...preset.models]);
  return [...new Set([...favourites.filter((model) => models.includes(model)), ...models])];
}

export function reachedBy(providers: ProviderResource[], key: Holder, user: Holder): ProviderResource[] {
  const group = key.providerGroup ?? user.providerGroup;
  return providers.filter((provider) => provider.isEnabled && provider.groupTag === group);
}

/** Any client can use any of the key's models. Those of its own dialect come first. */
export function offerFor(client: Client, providers: ProviderResource[], key: Holder, user: Holder): Offer {
  const reached = reachedBy(providers, key, user);
  const dialect = client.dialects.find((name) => reached.map(dialectOf).includes(name)) ?? client.dialects[0];
  const native = reached.filter((provider) => dialectOf(provider) === dialect);
  const models = [native, reached].flatMap((some) => favouritesFirst(some.flatMap(modelsOf)));
  return { dialect, models: [...new Set(models)].filter((model) => mayUse(key, model) && mayUse(user, model)) };
}

/** The same vendor's model for background work, where the key can use it. */
export function smallModelFor(model: string, offer: Offer): string | undefined {
  const smallModel = PRESETS.find((preset) => preset.models.includes(model))?.smallModel;
  return offer.models.find((name) => name === smallModel);
}
