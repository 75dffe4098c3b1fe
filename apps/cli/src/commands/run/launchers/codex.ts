import { codexSettings, KEY_VARIABLE } from '@cch/core/setup';
import type { Launcher } from './launcher.ts';

/** A `-c` after a subcommand makes Codex drop those before it, so ours stand beside the user's last one. */
function placeForSettings(args: string[]): number {
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const last = options.findLastIndex((arg) => /^(-c|--config(=|$))/.test(arg));
  return Math.max(last, 0);
}

export const codex: Launcher = {
  npm: '@openai/codex',
  ownPreset: 'openai',
  rivals: ['OPENAI_API_KEY', 'OPENAI_BASE_URL', 'CODEX_API_KEY'],
  prepare({ target, args }) {
    const hasOwnModel = args.some((arg) => /^(-c|--config=)?model=/.test(arg));
    const flags = codexSettings(hasOwnModel ? { ...target, model: undefined } : target).flatMap((line) => ['-c', line]);
    return { args: args.toSpliced(placeForSettings(args), 0, ...flags), variables: { [KEY_VARIABLE]: target.key } };
  },
};
