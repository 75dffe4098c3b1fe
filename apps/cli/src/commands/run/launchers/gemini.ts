import { copyFileSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { GEMINI_CLI_SETTINGS, geminiCliVariables, needsSideRedirect } from '@cch/core/setup';
import { UserError } from '@cch/runtime';
import stripJsonComments from 'strip-json-comments';
import { z } from 'zod';
import { tell } from '../../output.ts';
import { readTextIfPresent } from '../../text-file.ts';
import type { Launcher } from './launcher.ts';

const SETTINGS_FILE = 'settings.json';
const SIGN_IN_FILE = 'oauth_creds.json';

const settingsSchema = z.looseObject({ security: z.looseObject({ auth: z.looseObject({}).optional() }).optional() });

function readOwnSettings(path: string): z.infer<typeof settingsSchema> {
  const json = stripJsonComments(readTextIfPresent(path) ?? '', { trailingCommas: true }).trim() || '{}';
  try {
    return settingsSchema.parse(JSON.parse(json));
  } catch {
    throw new UserError(`${path} is not a JSON object of Gemini CLI's settings. Mend it, or remove it.`);
  }
}

function link(original: string, path: string): void {
  const stats = statSync(original, { throwIfNoEntry: false });
  // Windows lets any user link to a folder, as a junction, but not to a file.
  if (stats?.isFile() && process.platform === 'win32') copyFileSync(original, path);
  else if (stats) symlinkSync(original, path, 'junction');
}

/**
 * Only a settings file can choose the auth type, and Gemini CLI skips system settings that root does not own.
 * So it gets a home whose settings are the user's and ours, and where all else leads to the user's own.
 */
function mirrorHome(ownHome: string, home: string): void {
  const [own, mirror] = [join(ownHome, '.gemini'), join(home, '.gemini')];
  const settings = readOwnSettings(join(own, SETTINGS_FILE));
  const auth = { ...settings.security?.auth, ...GEMINI_CLI_SETTINGS.security.auth };
  const merged = { ...settings, security: { ...settings.security, auth } };
  mkdirSync(mirror);
  writeFileSync(join(mirror, SETTINGS_FILE), JSON.stringify(merged, null, 2), { mode: 0o600 });

  // Conversations are saved here, and must outlive the mirror.
  mkdirSync(join(own, 'tmp'), { recursive: true });
  for (const name of readdirSync(own)) {
    if (name !== SETTINGS_FILE && name !== SIGN_IN_FILE) link(join(own, name), join(mirror, name));
  }
  link(join(ownHome, '.agents'), join(home, '.agents'));
}

export const gemini: Launcher = {
  npm: '@google/gemini-cli',
  ownPreset: 'gemini',
  modelVariable: 'GEMINI_MODEL',
  rivals: ['GOOGLE_API_KEY', 'GOOGLE_GENAI_USE_GCA', 'GOOGLE_GENAI_USE_VERTEXAI', 'GEMINI_CLI_CUSTOM_HEADERS'],
  prepare({ target, args, folder }) {
    const { GEMINI_CLI_HOME, GEMINI_CLI_TRUSTED_FOLDERS_PATH } = process.env;
    const ownHome = resolve(GEMINI_CLI_HOME || homedir());
    mirrorHome(ownHome, folder);
    if (needsSideRedirect(target.model)) {
      tell(`Gemini CLI also asks gemini-* models. Unless the hub serves those, redirect gemini-* to ${target.model}.`);
    }
    const variables = {
      ...geminiCliVariables(target),
      GEMINI_CLI_HOME: folder,
      GEMINI_CLI_TRUSTED_FOLDERS_PATH:
        GEMINI_CLI_TRUSTED_FOLDERS_PATH || join(ownHome, '.gemini', 'trustedFolders.json'),
    };
    return { args, variables };
  },
};
