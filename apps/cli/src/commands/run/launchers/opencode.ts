import { KEY_VARIABLE, opencodeSettings } from '@cch/core/setup';
import { UserError } from '@cch/runtime';
import { usualDialectOf } from '../choose-model.ts';
import type { Launcher } from './launcher.ts';

export const opencode: Launcher = {
  npm: 'opencode-ai',
  // With one of these set, it would offer that vendor beside the hub.
  rivals: ['ANTHROPIC_API_KEY', 'OPENAI_API_KEY', 'GEMINI_API_KEY', 'GOOGLE_GENERATIVE_AI_API_KEY'],
  prepare({ target, args }) {
    const { model, key } = target;
    if (!model) throw new UserError('opencode needs a model. Name one: cch run --model NAME opencode');
    const settings = opencodeSettings({ ...target, model, dialect: usualDialectOf(model) });
    return { args, variables: { OPENCODE_CONFIG_CONTENT: settings, [KEY_VARIABLE]: key } };
  },
};
