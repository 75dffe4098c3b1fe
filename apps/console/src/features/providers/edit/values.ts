import { type ProviderResource, providerPatchSchema, providerSchema } from '@cch/core/admin';

export interface Redirect {
  id: number;
  from: string;
  to: string;
}

/** A number input holds text while it is empty or half typed. */
type Typed = number | string;

export type ProviderValues = Pick<ProviderResource, 'name' | 'providerType' | 'url' | 'allowedModels' | 'knownModels'> &
  Record<'priority' | 'weight' | 'costMultiplier' | 'firstByteTimeoutMs' | 'idleTimeoutMs', Typed> & {
    key: string;
    groupTag: string;
    profile: string;
    instructions: string;
    modelRedirects: Redirect[];
  };

/** The API also takes the multiplier as text. The form sends a number, whose faults are plainer. */
export const editSchema = providerPatchSchema.extend({ costMultiplier: providerSchema.shape.costMultiplier });

export function toValues(provider: ProviderResource): ProviderValues {
  const { name, providerType, url, allowedModels, knownModels } = provider;
  const { priority, weight, costMultiplier, firstByteTimeoutMs, idleTimeoutMs } = provider;
  return {
    ...{ name, providerType, url, allowedModels, knownModels },
    ...{ priority, weight, costMultiplier, firstByteTimeoutMs, idleTimeoutMs },
    key: '',
    groupTag: provider.groupTag ?? '',
    profile: provider.profile ?? '',
    instructions: provider.instructions ?? '',
    modelRedirects: Object.entries(provider.modelRedirects).map(([from, to], id) => ({ id, from, to })),
  };
}

function toNumber(typed: Typed): number | null {
  return typed === '' ? null : Number(typed);
}

export function hasRepeats(redirects: Redirect[]): boolean {
  const names = redirects.map(({ from }) => from.trim()).filter(Boolean);
  return new Set(names).size < names.length;
}

export function toBody(values: ProviderValues): object {
  const redirects = values.modelRedirects.filter(({ from, to }) => (from + to).trim());
  return {
    ...values,
    key: values.key.trim() || undefined,
    groupTag: values.groupTag.trim() || null,
    profile: values.profile || null,
    instructions: values.instructions.trim() ? values.instructions : null,
    modelRedirects: Object.fromEntries(redirects.map(({ from, to }) => [from, to])),
    priority: toNumber(values.priority),
    weight: toNumber(values.weight),
    costMultiplier: toNumber(values.costMultiplier),
    firstByteTimeoutMs: toNumber(values.firstByteTimeoutMs),
    idleTimeoutMs: toNumber(values.idleTimeoutMs),
  };
}
