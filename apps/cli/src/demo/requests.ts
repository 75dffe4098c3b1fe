import type { DialectName } from '@cch/core/config';

/** Marks the demo's own traffic. Only that is made to fail, so that a visitor's requests always work. */
export const DEMO_PROMPT = 'This is demo traffic.';

const messages = [{ role: 'user', content: DEMO_PROMPT }];

export const DEMO_REQUESTS: Record<DialectName, (model: string, stream: boolean) => { path: string; body: object }> = {
  claude: (model, stream) => ({ path: '/v1/messages', body: { model, stream, messages, max_tokens: 4096 } }),
  chat: (model, stream) => ({ path: '/v1/chat/completions', body: { model, stream, messages } }),
  responses: (model, stream) => ({ path: '/v1/responses', body: { model, stream, input: DEMO_PROMPT } }),
  gemini: (model, stream) => ({
    path: `/v1beta/models/${model}:${stream ? 'streamGenerateContent?alt=sse' : 'generateContent'}`,
    body: { contents: [{ role: 'user', parts: [{ text: DEMO_PROMPT }] }] },
  }),
};
