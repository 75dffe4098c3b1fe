import type { ClientName } from '../config/index.ts';
import { perValue } from '../memo/index.ts';

/** The first that matches wins, so the coding clients stand before the SDKs that they are built on. */
const CLIENTS: [RegExp, ClientName][] = [
  [/^claude-(cli|code)\//i, 'claude-code'],
  [/^codex/i, 'codex'],
  [/^GeminiCLI/i, 'gemini-cli'],
  [/^opencode/i, 'opencode'],
  [/^Cursor/i, 'cursor'],
  [/^(Async)?Anthropic\//, 'anthropic-sdk'],
  [/^(Async)?OpenAI\//, 'openai-sdk'],
  [/^google-genai-sdk\//, 'google-sdk'],
  [/^curl\//, 'curl'],
];

const STATED_VERSION = /^v?(\d{1,9}(?:\.\d{1,9}){0,3})(?!\d)/i;
/** After the product's name, as in `codex_cli_rs/0.1.2` and `OpenAI/JS 6.1.0`. Later numbers are the system's. */
const AGENTS_VERSION = /^[^/]{1,60}\/(?:[a-z]{1,20} )?v?(\d{1,9}(?:\.\d{1,9}){0,3})(?!\d)/i;

const clientCalled = perValue(
  (name: string): ClientName => CLIENTS.find(([pattern]) => pattern.test(name))?.[1] ?? 'other',
);

export function clientOf(userAgent = ''): ClientName {
  return clientCalled(userAgent);
}

/** `stated` is the `x-client-version` header, which wins. */
export function versionOf(
  client: ClientName,
  userAgent: string | undefined,
  stated: string | undefined,
): string | null {
  const own = stated === undefined ? undefined : STATED_VERSION.exec(stated)?.[1];
  return own ?? (client === 'other' ? undefined : AGENTS_VERSION.exec(userAgent ?? '')?.[1]) ?? null;
}
