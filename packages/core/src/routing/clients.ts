/** The first that matches wins, so the coding clients stand before the SDKs that they are built on. */
const CLIENTS: [RegExp, string][] = [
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

/** One of a fixed few names, so that no client can add rows to the rollups. */
export function clientOf(userAgent: string | undefined): string {
  return CLIENTS.find(([pattern]) => pattern.test(userAgent ?? ''))?.[1] ?? 'other';
}
