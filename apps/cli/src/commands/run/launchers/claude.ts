import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { claudeCodeVariables } from '@cch/core/setup';
import type { Launcher } from './launcher.ts';

const RIVALS = [
  'ANTHROPIC_API_KEY',
  'ANTHROPIC_CUSTOM_HEADERS',
  'CLAUDE_CODE_OAUTH_TOKEN',
  'CLAUDE_CODE_USE_BEDROCK',
  'CLAUDE_CODE_USE_FOUNDRY',
  'CLAUDE_CODE_USE_MANTLE',
  'CLAUDE_CODE_USE_VERTEX',
];

export const claude: Launcher = {
  npm: '@anthropic-ai/claude-code',
  ownPreset: 'anthropic',
  modelVariable: 'ANTHROPIC_MODEL',
  rivals: RIVALS,
  prepare({ target, args, folder }) {
    const variables = claudeCodeVariables(target);
    // The `env` of the user's settings.json wins over real variables, and a file given by flag wins over that.
    const env = { ...Object.fromEntries(RIVALS.map((name) => [name, ''])), ...variables };
    const settingsPath = join(folder, 'settings.json');
    writeFileSync(settingsPath, JSON.stringify({ env, apiKeyHelper: '' }), { mode: 0o600 });
    return { args: ['--settings', settingsPath, ...args], variables };
  },
};
