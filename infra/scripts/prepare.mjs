// npm runs this before it packs the repository or installs it from a git address: both need it built.
import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { STAMP } from './install.mjs';
import { ROOT } from './run.mjs';

const { env } = process;

/**
 * In a global install from git, npm links the package's place to a temporary clone, unpacks through that link,
 * and then deletes the clone. A real folder there keeps the files.
 * @returns {void}
 */
function replaceLinkToClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = env;
  if (!prefix || !name) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync(ROOT)) return;
  unlinkSync(place);
  mkdirSync(place);
}

if (env._PACOTE_NO_PREPARE_) {
  // npm's inner install in the clone. It runs `prepare` once more afterwards.
  replaceLinkToClone();
} else if (!env.npm_config_user_agent?.startsWith('pnpm')) {
  // An `npm install` here has just rearranged node_modules, whatever the stamp says.
  rmSync(STAMP, { force: true });
  // Turbo restores a cached build over what is there, which would pack the leftovers of `npm run dev` too.
  rmSync(join(ROOT, 'apps/cli/dist'), { recursive: true, force: true });
  process.argv[2] = 'build';
  await import('./workspace.mjs');
}
