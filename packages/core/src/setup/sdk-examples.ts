import type { DialectName } from '../config/provider-types.ts';
import { KEY_VARIABLE } from './client-settings.ts';

export interface SdkExample {
  npm: string;
  code(gatewayUrl: string, model: string): string;
}

const API_KEY = `process.env.${KEY_VARIABLE}`;
const PROMPT = '"Say hello."';
const quote = JSON.stringify;

function openAiClient(gatewayUrl: string): string {
  return `import OpenAI from "openai";

const client = new OpenAI({ baseURL: ${quote(`${gatewayUrl}/v1`)}, apiKey: ${API_KEY} });`;
}

/** A first request with each dialect's official SDK, in JavaScript. */
export const SDK_EXAMPLES: Record<DialectName, SdkExample> = {
  claude: {
    npm: '@anthropic-ai/sdk',
    code: (gatewayUrl, model) => `import Anthropic from "@anthropic-ai/sdk";

const client = new Anthropic({ baseURL: ${quote(gatewayUrl)}, apiKey: ${API_KEY} });
const reply = await client.messages.create({
  model: ${quote(model)},
  max_tokens: 1024,
  messages: [{ role: "user", content: ${PROMPT} }],
});
console.log(reply.content.find((block) => block.type === "text")?.text);`,
  },
  chat: {
    npm: 'openai',
    code: (gatewayUrl, model) => `${openAiClient(gatewayUrl)}
const reply = await client.chat.completions.create({
  model: ${quote(model)},
  messages: [{ role: "user", content: ${PROMPT} }],
});
console.log(reply.choices[0].message.content);`,
  },
  responses: {
    npm: 'openai',
    code: (gatewayUrl, model) => `${openAiClient(gatewayUrl)}
const reply = await client.responses.create({ model: ${quote(model)}, input: ${PROMPT} });
console.log(reply.output_text);`,
  },
  gemini: {
    npm: '@google/genai',
    code: (gatewayUrl, model) => `import { GoogleGenAI } from "@google/genai";

const client = new GoogleGenAI({ httpOptions: { baseUrl: ${quote(gatewayUrl)} }, apiKey: ${API_KEY} });
const reply = await client.models.generateContent({ model: ${quote(model)}, contents: ${PROMPT} });
console.log(reply.text);`,
  },
};
