import { withAdmin } from '../hub/admin.ts';
import { readHubSettings } from '../hub/settings.ts';
import { print } from '../output.ts';
import { findProvider } from './find.ts';

export async function removeProvider(nameOrId: string): Promise<void> {
  await withAdmin(
    readHubSettings(),
    async (admin) => {
      const { id, name } = await findProvider(admin, nameOrId);
      await admin.deleteProvider({ id });
      print(`Removed ${name}.`);
    },
    { isChange: true },
  );
}
