import { describe, expect, onTestFinished, test } from 'vitest';
import { simulateProvider, whyRefused } from '../index.ts';

const user = { role: 'user', content: 'Hello.' };
const text = (words, more) => ({ type: 'text', text: words, ...more });
const marked = (ttl) => text('a', { cache_control: { type: 'ephemeral', ttl } });
const use = (id) => ({ role: 'assistant', content: [{ type: 'tool_use', id, name: 'f', input: {} }] });
const result = (id, ...before) => ({ role: 'user', content: [...before, { type: 'tool_result', tool_use_id: id }] });
const budget = (tokens) => ({ thinking: { type: 'enabled', budget_tokens: tokens } });
const calls = (id) => ({
  role: 'assistant',
  tool_calls: [{ id, type: 'function', function: { name: 'f', arguments: '{}' } }],
});
const tool = (id) => ({ role: 'tool', tool_call_id: id, content: 'ok' });
const call = { type: 'function_call', call_id: 'a', name: 'f', arguments: '{}' };
const output = { type: 'function_call_output', call_id: 'a', output: 'ok' };
const asks = { role: 'user', parts: [{ text: 'Hello.' }] };
const step = (thoughtSignature) => ({ role: 'model', parts: [{ functionCall: { name: 'f' }, thoughtSignature }] });
const response = { role: 'user', parts: [{ functionResponse: { name: 'f', response: {} } }] };
const declares = (declaration) => ({ tools: [{ functionDeclarations: [declaration] }] });

const ACCEPTED = {
  claude: { model: 'claude-sonnet-4-5', max_tokens: 4000, messages: [user, use('a'), result('a')] },
  chat: { model: 'gpt-5', messages: [user, calls('a'), tool('a')] },
  responses: { model: 'gpt-5', store: false, input: [user, call, output] },
  gemini: { contents: [asks, step('skip_thought_signature_validator'), response] },
};

const FAULTS = {
  claude: [
    [/tool_result/, { messages: [user, use('a'), user] }],
    [/come first/, { messages: [user, use('a'), result('a', text('Here.'))] }],
    [/unique/, { messages: [user, use('a'), result('a'), use('a'), result('a')] }],
    [/\.id/, { messages: [user, use('a:1'), result('a:1')] }],
    [/whitespace/, { messages: [{ role: 'user', content: ' ' }] }],
    [/"system"/, { messages: [user, { role: 'system', content: 'Be brief.' }] }],
    [/tools\.0/, { tools: [{ name: 'f', input_schema: { type: 'object', anyOf: [] } }] }],
    [/maximum of 4/, { system: Array(5).fill(marked('5m')) }],
    [/1h/, { system: [marked('5m'), marked('1h')] }],
    [/greater/, budget(4000)],
    [/start with a thinking/, budget(2000)],
    [/sampling/, { ...budget(2000), messages: [user], temperature: 0 }],
    [/adaptive/, { thinking: { type: 'adaptive' } }],
  ],
  chat: [
    [/followed by/, { messages: [user, calls('a'), user, tool('a')] }],
    [/followed by/, { messages: [user, tool('a')] }],
    [/\.id/, { messages: [user, calls('a'.repeat(41)), tool('a'.repeat(41))] }],
    [/stop/, { stop: [...'abcde'] }],
    [/need tools/, { tool_choice: 'required' }],
    [/max_completion_tokens/, { max_tokens: 10 }],
  ],
  responses: [
    [/No tool output/, { input: [user, call] }],
    [/No tool call/, { input: [user, output] }],
    [/fc/, { input: [user, { ...call, id: 'toolu_1' }, output] }],
    [/not found/, { input: [user, { type: 'reasoning', id: 'rs_1', summary: [] }] }],
    [/max_output_tokens/, { max_output_tokens: 15 }],
  ],
  gemini: [
    [/thought_signature/, { contents: [asks, step(), response] }],
    [/right after/, { contents: [step('a'), response] }],
    [/must match/, { contents: [asks, step('a'), asks] }],
    [/name/, declares({ name: '1st' })],
    [/const/, declares({ name: 'f', parameters: { type: 'object', const: 1 } })],
    [/only one/, { generationConfig: { thinkingConfig: { thinkingLevel: 'low', thinkingBudget: 1 } } }],
  ],
};

describe.for(Object.keys(ACCEPTED))('%s', (dialect) => {
  const check = (fields) =>
    whyRefused(dialect, { ...ACCEPTED[dialect], ...fields }, dialect === 'gemini' ? 'gemini-3-pro' : undefined);

  test('accepts a call with its result', () => expect(check({})).toBeUndefined());
  test.for(FAULTS[dialect])('refuses with %s', ([reason, fields]) => expect(check(fields)).toMatch(reason));
});

async function post({ url, key }, path, body) {
  const headers = { authorization: `Bearer ${key}`, 'x-goog-api-key': key };
  const reply = await fetch(url + path, { method: 'POST', headers, body: JSON.stringify(body) });
  return { status: reply.status, json: await reply.json() };
}

const REPLAYS = {
  claude: ['/v1/messages', ({ content }) => ({ messages: [user, { role: 'assistant', content }, user] })],
  responses: ['/v1/responses', (reply) => ({ input: [user, ...reply.output, user] })],
  gemini: [
    '/v1beta/models/gemini-3-pro:generateContent',
    ({ candidates }) => ({ contents: [asks, candidates[0].content, asks] }),
  ],
};

test.for(Object.keys(REPLAYS))('a strict %s provider takes back only its own reasoning', async (dialect) => {
  const [path, replay] = REPLAYS[dialect];
  const start = () => simulateProvider(dialect, { reasoning: 'Let me think.' }, { strict: true });
  const [issuer, other] = await Promise.all([start(), start()]);
  onTestFinished(() => Promise.all([issuer.close(), other.close()]));
  const next = { ...ACCEPTED[dialect], ...replay((await post(issuer, path, ACCEPTED[dialect])).json) };

  expect((await post(issuer, path, next)).status).toBe(200);
  expect((await post(other, path, next)).status).toBe(400);
  expect(other.refused).toEqual([expect.stringMatching(/signature|encrypted/)]);
});

test('a strict chat provider wants its reasoning back with its calls', async () => {
  const plan = { reasoning: 'Let me think.', toolCalls: [{ name: 'f', args: {} }] };
  const provider = await simulateProvider('chat', plan, { strict: true });
  onTestFinished(provider.close);
  const ask = (...messages) => post(provider, '/v1/chat/completions', { model: 'm', messages: [user, ...messages] });
  const { message } = (await ask()).json.choices[0];
  const { id } = message.tool_calls[0];

  expect((await ask(message, tool(id))).status).toBe(200);
  expect((await ask(calls(id), tool(id))).status).toBe(400);
});
