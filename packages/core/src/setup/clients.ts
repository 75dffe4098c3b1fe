import type { DialectName } from '../config/provider-types.ts';

export type ClientId =
  'claude-code' | 'codex' | 'gemini-cli' | 'cursor' | 'opencode' | 'anthropic-sdk' | 'openai-sdk' | 'google-sdk';

export interface Client {
  id: ClientId;
  name: string;
  /** What it can speak, the usual one first. */
  dialects: [DialectName, ...DialectName[]];
}

export const CLIENTS: readonly Client[] = [
  { id: 'claude-code', name: 'Claude Code', dialects: ['claude'] },
  { id: 'codex', name: 'Codex', dialects: ['responses'] },
  { id: 'gemini-cli', name: 'Gemini CLI', dialects: ['gemini'] },
  { id: 'cursor', name: 'Cursor', dialects: ['chat'] },
  { id: 'opencode', name: 'opencode', dialects: ['chat', 'claude', 'responses', 'gemini'] },
  { id: 'anthropic-sdk', name: 'Anthropic SDK', dialects: ['claude'] },
  { id: 'openai-sdk', name: 'OpenAI SDK', dialects: ['chat', 'responses'] },
  { id: 'google-sdk', name: 'Google Gen AI SDK', dialects: ['gemini'] },
];
