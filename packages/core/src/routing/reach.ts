import type { Caller, Provider, Snapshot } from '../config/index.ts';
import { isAllowedBy, matchesGlob } from './glob.ts';

/** The enabled providers of the caller's group: the key's, else its user's, else its team's. */
export function providersOf({ key, user, team }: Caller, snapshot: Snapshot): Provider[] {
  const group = key.providerGroup ?? user.providerGroup ?? team?.providerGroup ?? null;
  return [...snapshot.providers.values()].filter((provider) => provider.isEnabled && provider.groupTag === group);
}

/** Blind to letter case, since some providers are. */
export function isBlocked({ key, user, team }: Caller, model: string): boolean {
  return [key, user, team].some((holder) =>
    holder?.blockedModels.some((pattern) => matchesGlob(pattern.toLowerCase(), model.toLowerCase())),
  );
}

/** The key's, the user's and the team's lists all bind. */
export function mayAskFor(caller: Caller, model: string): boolean {
  const holders = [caller.key, caller.user, caller.team];
  return holders.every((holder) => isAllowedBy(holder?.allowedModels ?? [], model)) && !isBlocked(caller, model);
}

/** The name under which the provider serves a model, or undefined where it does not. */
export function upstreamModelOf(
  { modelRedirects, allowedModels }: Pick<Provider, 'modelRedirects' | 'allowedModels'>,
  model: string,
): string | undefined {
  if (Object.hasOwn(modelRedirects, model)) return modelRedirects[model];
  const [closest] = Object.keys(modelRedirects)
    .filter((pattern) => matchesGlob(pattern, model))
    .sort((a, b) => b.length - a.length);
  if (closest !== undefined) return modelRedirects[closest];
  return isAllowedBy(allowedModels, model) ? model : undefined;
}

export function canReach(caller: Caller, provider: Provider, model: string): boolean {
  const upstreamModel = upstreamModelOf(provider, model);
  return upstreamModel !== undefined && mayAskFor(caller, model) && !isBlocked(caller, upstreamModel);
}

/** The models that the caller can ask for and that we know by name. A glob is not a name. */
export function listModels(caller: Caller, snapshot: Snapshot): string[] {
  const names = providersOf(caller, snapshot).flatMap((provider) =>
    [...provider.allowedModels, ...Object.keys(provider.modelRedirects), ...provider.knownModels].filter(
      (name) => !name.includes('*') && canReach(caller, provider, name),
    ),
  );
  return [...new Set(names)].sort();
}
