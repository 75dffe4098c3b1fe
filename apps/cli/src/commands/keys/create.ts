import { withAdmin } from '../hub/admin.ts';
import { readHubSettings } from '../hub/settings.ts';
import { findOrCreateUser, ownUserName } from '../hub/users.ts';
import { type OutputOptions, print, printJson, tell } from '../output.ts';
import { parseExpiry } from './expiry.ts';

interface CreateOptions extends OutputOptions {
  user?: string;
  group?: string;
  expires?: string;
}

export async function createKey(name: string, options: CreateOptions): Promise<void> {
  const expiresAt = options.expires === undefined ? undefined : parseExpiry(options.expires, Date.now());
  const created = await withAdmin(readHubSettings(), async (admin) => {
    const user = await findOrCreateUser(admin, options.user ?? ownUserName());
    return admin.createKey({ body: { userId: user.id, name, providerGroup: options.group, expiresAt } });
  });
  if (options.json) return printJson(created);
  tell(`Created "${created.name}" for ${created.userName}. Copy it now, as it is not shown again:`);
  print(created.key);
}
