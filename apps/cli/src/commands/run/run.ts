import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KEY_VARIABLE } from '@cch/core/setup';
import { codeOf, type Environment, UserError } from '@cch/runtime';
import { readHubSettings } from '../hub/settings.ts';
import { tell } from '../output.ts';
import { type Ending, endLike, runChild } from './child.ts';
import { chooseModel } from './choose-model.ts';
import type { ClientCommand } from './command.ts';
import { type Access, keySchema, parseGatewayUrl, tryKey } from './gateway.ts';
import { LAUNCHERS } from './launchers/index.ts';
import type { LaunchRequest } from './launchers/launcher.ts';
import { personalAccess } from './personal-key.ts';

interface RunOptions {
  model?: string;
  url?: string;
}

/** A client runs commands that a model chooses, so it must not hold these. */
const HUB_SECRETS = ['ADMIN_TOKEN', 'ENCRYPTION_KEY', 'METRICS_TOKEN', 'DSN', 'DATABASE_URL', 'REDIS_URL'];

async function findAccess(address: string | undefined): Promise<Access> {
  const url = address ? parseGatewayUrl(address) : undefined;
  const key = process.env[KEY_VARIABLE]?.trim();
  if (!key) return personalAccess(readHubSettings(), url);
  if (!keySchema.safeParse(key).success) throw new UserError(`${KEY_VARIABLE} is not a key. Copy the key again.`);
  const gatewayUrl = url ?? readHubSettings().publicUrl;
  const access = await tryKey(gatewayUrl, key);
  if (!access) throw new UserError(`The hub at ${gatewayUrl} refused ${KEY_VARIABLE}. Set it to a key of that hub.`);
  return access;
}

/** Blind to letter case, as Windows is. */
function environmentWithout(names: string[]): Environment {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !names.includes(name.toUpperCase())));
}

async function launch(client: ClientCommand, request: LaunchRequest): Promise<Ending> {
  const { prepare, rivals, npm } = LAUNCHERS[client];
  const { args, variables } = prepare(request);
  const inherited = environmentWithout([...HUB_SECRETS, ...rivals, ...Object.keys(variables)]);
  try {
    return await runChild(client, args, { ...inherited, ...variables });
  } catch (error) {
    const cause = codeOf(error) === 'ENOENT' ? 'is not on the PATH' : `cannot be started (${codeOf(error)})`;
    throw new UserError(`${client} ${cause}. Install it with: npm install -g ${npm}`);
  }
}

export async function runClient(client: ClientCommand, args: string[], options: RunOptions): Promise<void> {
  const launcher = LAUNCHERS[client];
  const { gatewayUrl, key, models } = await findAccess(options.url?.trim());
  const asked = options.model || (launcher.modelVariable && process.env[launcher.modelVariable]) || undefined;
  const choice = chooseModel(asked, launcher.ownPreset, models);
  if (choice.model && !asked) tell(`Using ${choice.model}. For another model: cch run --model NAME ${client}`);

  const folder = mkdtempSync(join(tmpdir(), 'cch-run-'));
  const request = { target: { gatewayUrl, key, ...choice }, args, folder };
  endLike(await launch(client, request).finally(() => rmSync(folder, { recursive: true, force: true })));
}
