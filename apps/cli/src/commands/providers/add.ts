import type { AdminClient, ConnectionTest, NewProvider } from '@cch/core/admin';
import { UserError } from '@cch/runtime';
import { withAdmin } from '../hub/admin.ts';
import { readHubSettings } from '../hub/settings.ts';
import { oneLine, print, printJson, tell } from '../output.ts';
import { type AddOptions, describeProvider, findPreset } from './options.ts';
import { readKey } from './read-key.ts';

/** As many as the admin API stores. */
const MAX_MODELS = 2000;

function requireSuccess({ ok, message, detail }: ConnectionTest): void {
  if (!ok) throw new UserError(oneLine(`Nothing was added. ${message}${detail ? ` Details: ${detail}` : ''}`));
}

/** Tests the connection, and gives the models that the provider lists. */
async function testProvider(admin: AdminClient, provider: NewProvider, model: string | undefined): Promise<string[]> {
  const connection = { providerType: provider.providerType, url: provider.url, key: provider.key };
  const discovery = await admin.discoverModels({ body: connection });
  // Some providers have no model list, and some show it to any key, so only a real request proves the key.
  const canAsk = model !== undefined && (discovery.models.length === 0 || discovery.models.includes(model));
  const result = canAsk ? await admin.testConnection({ body: { ...connection, model } }) : discovery;
  requireSuccess(result);
  tell(`It answered in ${result.latencyMs} ms.`);
  return discovery.models.slice(0, MAX_MODELS);
}

export async function addProvider(name: string | undefined, options: AddOptions): Promise<void> {
  const preset = findPreset(name, options);
  const described = describeProvider(name, preset, options);
  const keyOption = options.key ?? preset?.defaultKey;
  if (!keyOption) {
    const where = preset?.keyUrl ? ` Get one at ${preset.keyUrl}.` : '';
    throw new UserError(`Give the provider's key with --key; "--key -" reads it from standard input.${where}`);
  }

  const added = await withAdmin(readHubSettings(), async (admin) => {
    const provider = { ...described, key: await readKey(keyOption) };
    const namedModel = options.models && provider.allowedModels?.find((pattern) => !pattern.includes('*'));
    const model = namedModel ?? (preset?.smallModel || undefined);
    const listed = options.test ? await testProvider(admin, provider, model) : [];
    return admin.createProvider({ body: listed.length > 0 ? { ...provider, knownModels: listed } : provider });
  });

  if (options.json) return printJson(added);
  print(`Added ${added.name} (${added.providerType}) at ${added.url}`);
}
