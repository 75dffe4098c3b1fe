import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, runScript } from './run.mjs';

const PNPM = '.tools/node_modules/pnpm/bin/pnpm.cjs';
/** Holds the fingerprint of the last install that finished. */
export const STAMP = join(ROOT, 'node_modules/.cch-installed');

/**
 * @param {string} path
 * @returns {string} Empty where there is no such file.
 */
function read(path) {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

/**
 * Fetches the pnpm that package.json names into `.tools`, so that nothing is installed globally.
 * @returns {Promise<void>}
 */
async function installPnpm() {
  const wanted = JSON.parse(read(join(ROOT, 'package.json'))).packageManager;
  const found = JSON.parse(read(join(ROOT, '.tools/node_modules/pnpm/package.json')) || '{}').version;
  if (wanted === `pnpm@${found}` && existsSync(join(ROOT, PNPM))) return;
  const args = ['install', '--prefix', '.tools', '--no-save', '--ignore-scripts', '--no-audit', '--no-fund', wanted];
  const quietly = 'Fetching pnpm';
  // On Windows npm is a batch file, which only a shell can run.
  if (process.platform === 'win32') await run(`npm ${args.join(' ')}`, [], { quietly, shell: true });
  else await run('npm', args, { quietly });
}

/** @returns {string} Changes with anything that calls for another install. */
function fingerprint() {
  const members = ['apps', 'packages'].flatMap((group) =>
    readdirSync(join(ROOT, group)).map((name) => join(group, name)),
  );
  const hash = createHash('sha256').update([ROOT, process.platform, process.arch].join());
  for (const file of ['pnpm-lock.yaml', 'pnpm-workspace.yaml']) hash.update(read(join(ROOT, file)));
  for (const folder of ['.', 'infra', ...members]) {
    hash.update(read(join(ROOT, folder, 'package.json')) + existsSync(join(ROOT, folder, 'node_modules')));
  }
  return hash.digest('hex');
}

/** @returns {Promise<void>} */
export async function install() {
  await installPnpm();
  if (read(STAMP) === fingerprint()) return;
  // --ignore-scripts also keeps our own `prepare` from running this again.
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--config.confirmModulesPurge=false'];
  await runScript(PNPM, ['install', ...flags], { quietly: 'Installing dependencies' });
  writeFileSync(STAMP, fingerprint());
}
