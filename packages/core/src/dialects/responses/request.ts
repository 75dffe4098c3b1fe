import type { RequestRules } from '../dialect.ts';
import { MODEL_IN_BODY } from '../model-in-body.ts';

export const request: RequestRules = {
  ...MODEL_IN_BODY,
  historyField: 'input',
  sessionMarker: (body) => body.text('prompt_cache_key'),
  askForUsage: () => [],
};
