import type { DialectName } from '@cch/core/config';
import { modelPath } from '@cch/upstream';

export interface Probe {
  path: string;
  query?: string;
  body?: object;
}

interface Probes {
  /** The page of the model list that `cursor` names, or the first. */
  list(cursor: string | undefined): Probe;
  /** The cheapest generation that the dialect allows. */
  ask(model: string): Probe;
}

const PROMPT = 'Say OK.';
const MESSAGES = [{ role: 'user', content: PROMPT }];
/** The least that the Responses API takes. */
const MAX_TOKENS = 16;

function pageOf(size: string, cursorName: string): Probes['list'] {
  return (cursor) => ({
    path: '/models',
    query: cursor ? `${size}&${cursorName}=${encodeURIComponent(cursor)}` : size,
  });
}

export const PROBES: Record<DialectName, Probes> = {
  claude: {
    list: pageOf('limit=1000', 'after_id'),
    ask: (model) => ({ path: '/messages', body: { model, max_tokens: MAX_TOKENS, messages: MESSAGES } }),
  },
  chat: {
    list: () => ({ path: '/models' }),
    // No output limit: servers differ on its name, and some refuse the other's.
    ask: (model) => ({ path: '/chat/completions', body: { model, messages: MESSAGES } }),
  },
  responses: {
    list: () => ({ path: '/models' }),
    ask: (model) => ({
      path: '/responses',
      body: { model, input: MESSAGES, max_output_tokens: MAX_TOKENS, store: false },
    }),
  },
  gemini: {
    list: pageOf('pageSize=1000', 'pageToken'),
    ask: (model) => ({
      path: modelPath(model, 'generateContent'),
      body: {
        contents: [{ role: 'user', parts: [{ text: PROMPT }] }],
        generationConfig: { maxOutputTokens: MAX_TOKENS },
      },
    }),
  },
};
