import { UserError } from '@cch/runtime';
import { withAdmin } from '../hub/admin.ts';
import { allPages } from '../hub/pages.ts';
import { readHubSettings } from '../hub/settings.ts';
import { userFilter } from '../hub/users.ts';
import { print } from '../output.ts';

export async function revokeKey(wanted: string, options: { user?: string }): Promise<void> {
  await withAdmin(
    readHubSettings(),
    async (admin) => {
      const userId = await userFilter(admin, options.user);
      const keys = await allPages((cursor) => admin.listKeys({ query: { userId, cursor } }));
      const [key, ...others] = keys.filter(({ id, name, preview }) => [id, name, preview].includes(wanted));
      // Neither repeats what was given, which may be a whole key.
      if (!key) throw new UserError('No key matches. Give its NAME or KEY as "cch key list" shows it, or its id.');
      if (others.length > 0)
        throw new UserError(`${others.length + 1} keys match. Add --user, or give an id from "cch key list --json".`);
      await admin.deleteKey({ id: key.id });
      print(`Revoked "${key.name}" of ${key.userName}.`);
    },
    { isChange: true },
  );
}
