import { readSettings, type Settings } from '@cch/runtime';

/** Only those that lead to the hub: these commands run in users' own projects, which have a DATABASE_URL of their own. */
export function readHubSettings(): Settings {
  const { HOST, PORT, PUBLIC_URL, ADMIN_PORT, ADMIN_PUBLIC_URL, ADMIN_TOKEN, CCH_DATA_DIR } = process.env;
  return readSettings({ HOST, PORT, PUBLIC_URL, ADMIN_PORT, ADMIN_PUBLIC_URL, ADMIN_TOKEN, CCH_DATA_DIR });
}
