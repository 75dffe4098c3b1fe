import type { ProviderResource } from '@cch/core/admin';
import { withAdmin } from '../hub/admin.ts';
import { allPages } from '../hub/pages.ts';
import { readHubSettings } from '../hub/settings.ts';
import { type Columns, type OutputOptions, printJson, printTable, tell } from '../output.ts';

const MODELS_SHOWN = 3;

function describeModels({ allowedModels }: ProviderResource): string {
  const shown = allowedModels.slice(0, MODELS_SHOWN).join(', ') || 'any';
  return allowedModels.length > MODELS_SHOWN ? `${shown} +${allowedModels.length - MODELS_SHOWN}` : shown;
}

const COLUMNS: Columns<ProviderResource> = {
  NAME: ({ name }) => name,
  TYPE: ({ providerType }) => providerType,
  STATE: ({ isEnabled }) => (isEnabled ? 'enabled' : 'disabled'),
  GROUP: ({ groupTag }) => groupTag ?? '-',
  PRIORITY: ({ priority }) => priority,
  WEIGHT: ({ weight }) => weight,
  URL: ({ url }) => url,
  MODELS: describeModels,
};

export async function listProviders({ json }: OutputOptions): Promise<void> {
  const providers = await withAdmin(readHubSettings(), (admin) =>
    allPages((cursor) => admin.listProviders({ query: { cursor } })),
  );
  if (json) printJson(providers);
  else if (providers.length > 0) printTable(providers, COLUMNS);
  else tell('There are no providers yet. Add one with "cch provider add".');
}
