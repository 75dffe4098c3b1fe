import Anthropic from '@anthropic-ai/sdk';
import { GoogleGenAI } from '@google/genai';
import OpenAI from 'openai';
import { describe, expect, onTestFinished, test } from 'vitest';
import { errorFrame, simulateProvider } from './index.ts';

const text = 'Let me look, 世界.';
const toolCalls = [
  { name: 'read_file', args: { path: 'a.ts' } },
  { name: 'read_file', args: { path: '😀.ts' } },
];
const plan = { text, toolCalls, usage: { input: 10, cacheRead: 200, cacheWrite: 3000, output: 50, reasoning: 7 } };
const messages = [{ role: 'user', content: 'hi' }];

const anthropic = ({ url, key }) => new Anthropic({ baseURL: url, apiKey: key, maxRetries: 0 });
const openai = ({ url, key }) => new OpenAI({ baseURL: `${url}/v1`, apiKey: key, maxRetries: 0 });
const google = ({ url, key }) => new GoogleGenAI({ vertexai: false, apiKey: key, httpOptions: { baseUrl: url } });
const parseCall = (call) => ({ name: call.name, args: JSON.parse(call.arguments) });

async function collect(stream) {
  const chunks = [];
  for await (const chunk of await stream) chunks.push(chunk);
  return chunks;
}

/** Each dialect through its vendor's SDK. `tokens` is the prompt, its cached part, the output and its reasoning. */
const SDKS = {
  claude: {
    models: async (provider) => (await anthropic(provider).models.list()).data.map((model) => model.id),
    async ask(provider, isStream) {
      const api = anthropic(provider).messages;
      const request = { model: 'any', max_tokens: 100, messages };
      const { content, usage } = await (isStream ? api.stream(request).finalMessage() : api.create(request));
      const prompt = usage.input_tokens + usage.cache_read_input_tokens + usage.cache_creation_input_tokens;
      return {
        text: content[0].text,
        toolCalls: content.slice(1).map(({ name, input }) => ({ name, args: input })),
        tokens: [
          prompt,
          usage.cache_read_input_tokens,
          usage.output_tokens,
          usage.output_tokens_details.thinking_tokens,
        ],
      };
    },
  },
  chat: {
    models: async (provider) => (await openai(provider).models.list()).data.map((model) => model.id),
    async ask(provider, isStream) {
      const api = openai(provider).chat.completions;
      const { choices, usage } = await (isStream
        ? api.stream({ model: 'any', messages, stream_options: { include_usage: true } }).finalChatCompletion()
        : api.create({ model: 'any', messages }));
      const { prompt_tokens_details: input, completion_tokens_details: output } = usage;
      return {
        text: choices[0].message.content,
        toolCalls: choices[0].message.tool_calls.map((call) => parseCall(call.function)),
        tokens: [usage.prompt_tokens, input.cached_tokens, usage.completion_tokens, output.reasoning_tokens],
      };
    },
  },
  responses: {
    models: async (provider) => (await openai(provider).models.list()).data.map((model) => model.id),
    async ask(provider, isStream) {
      const api = openai(provider).responses;
      const request = { model: 'any', input: 'hi' };
      const { output, usage, error } = await (isStream ? api.stream(request).finalResponse() : api.create(request));
      if (error) throw new Error(error.message);
      const { input_tokens_details: cache, output_tokens_details: thinking } = usage;
      return {
        text: output[0].content[0].text,
        toolCalls: output.slice(1).map(parseCall),
        tokens: [usage.input_tokens, cache.cached_tokens, usage.output_tokens, thinking.reasoning_tokens],
      };
    },
  },
  gemini: {
    models: async (provider) => (await google(provider).models.list()).page.map((model) => model.displayName),
    async ask(provider, isStream) {
      const api = google(provider).models;
      const request = { model: 'any', contents: 'hi' };
      const chunks = isStream
        ? await collect(api.generateContentStream(request))
        : [await api.generateContent(request)];
      const parts = chunks.flatMap((chunk) => chunk.candidates[0].content.parts);
      const usage = chunks.at(-1).usageMetadata;
      const output = usage.candidatesTokenCount + usage.thoughtsTokenCount;
      return {
        text: parts.map((part) => part.text ?? '').join(''),
        toolCalls: parts.flatMap((part) => part.functionCall ?? []),
        tokens: [usage.promptTokenCount, usage.cachedContentTokenCount, output, usage.thoughtsTokenCount],
      };
    },
  },
};

async function simulate(dialect, script) {
  const provider = await simulateProvider(dialect, script);
  onTestFinished(provider.close);
  return provider;
}

describe.each(Object.entries(SDKS))('the %s SDK', (dialect, sdk) => {
  test.each([false, true])('reads text, tool calls and usage (streamed: %s)', async (isStream) => {
    const provider = await simulate(dialect, plan);
    expect(await sdk.ask(provider, isStream)).toEqual({ text, toolCalls, tokens: [3210, 200, 50, 7] });
    expect(provider.requests).toMatchObject([{ model: 'any', isStream, isAbandoned: false }]);
  });

  test('lists the model', async () => {
    const provider = await simulate(dialect);
    expect(await sdk.models(provider)).toEqual([provider.model]);
  });

  test('is refused with a wrong key, unrecorded', async () => {
    const provider = await simulate(dialect);
    const status = dialect === 'gemini' ? 400 : 401;
    await expect(sdk.ask({ ...provider, key: 'wrong' }, false)).rejects.toMatchObject({ status });
    expect(provider.requests).toEqual([]);
  });

  test('raises a failure in the middle of a stream', async () => {
    const provider = await simulate(dialect, { steps: (frames) => [frames[0], 100, errorFrame(dialect, 'Too busy')] });
    // Gemini's SDK reads the words only if they arrive in a chunk of their own.
    await expect(sdk.ask(provider, true)).rejects.toThrow(/Too busy|Incomplete JSON/);
  });
});

test('the SDKs count tokens and read embeddings', async () => {
  const [claude, responses, gemini] = await Promise.all(
    ['claude', 'responses', 'gemini'].map((name) => simulate(name)),
  );
  const model = 'any';
  const vector = [0.25, -0.5, 0.125];

  expect(await anthropic(claude).messages.countTokens({ model, messages })).toEqual({ input_tokens: 100 });
  expect((await openai(responses).responses.inputTokens.count({ model, input: 'hi' })).input_tokens).toBe(100);
  expect((await google(gemini).models.countTokens({ model, contents: 'hi' })).totalTokens).toBe(100);
  expect((await openai(responses).embeddings.create({ model, input: 'hi' })).data[0].embedding).toEqual(vector);
  expect((await google(gemini).models.embedContent({ model, contents: 'hi' })).embeddings[0].values).toEqual(vector);
});
