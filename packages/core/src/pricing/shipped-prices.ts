import type { PriceData } from './price-data.ts';
import { type ListPrice, toPriceData } from './shipped-prices-format.ts';

// US dollars for a million tokens: input, cache read, output. Gathered on 2026-12-25 from LiteLLM's list of
// 2026-08-01 and, for what is newer, from vendors' price pages and published quotations of them.

type Extras = Omit<ListPrice, 'input' | 'cacheRead' | 'output'>;

function price(input: number, cacheRead: number | undefined, output: number, extras?: Extras): ListPrice {
  return { input, cacheRead, output, ...extras };
}

function claude(input: number, cacheRead: number, output: number, extras?: Extras): ListPrice {
  return { input, cacheRead, output, cacheWrite: input * 1.25, cacheWrite1h: input * 2, search: 0.01, ...extras };
}

const US = { surcharges: { us: 1.1 } };
const US_OR_FAST = { surcharges: { us: 1.1, fast: 2 } };
const OVER_200K = { step: { thousands: 200, input: 2, output: 1.5 } };
const OVER_272K = { step: { thousands: 272, input: 2, output: 1.5 } };
const FLEX = { tiers: { flex: 0.5 } };
const PRIORITY = { tiers: { priority: 2 } };
const FLEX_OR_PRIORITY = { tiers: { flex: 0.5, priority: 2 } };
const GEMINI_3 = { search: 0.014, tiers: { priority: 1.8 } };
const GEMINI_3_WITH_FLEX = { search: 0.014, tiers: { flex: 0.5, priority: 1.8 } };
const GEMINI_2_5 = { search: 0.035 };

/** GPT-5.6 and later also charge for writing to the cache. */
function recentGpt(input: number, cacheRead: number, output: number, extras: Extras = FLEX_OR_PRIORITY): ListPrice {
  return { input, cacheRead, output, cacheWrite: input * 1.25, search: 0.01, ...OVER_272K, ...extras };
}

const LIST_PRICES: Record<string, ListPrice> = {
  'claude-fable-5-2': claude(8, 0.2, 40, US_OR_FAST),
  'claude-fable-5-1': claude(10, 0.25, 50, US),
  'claude-fable-5': claude(10, 1, 50, US),
  'claude-opus-5-6': claude(4, 0.2, 20, US),
  'claude-opus-5-5': claude(4, 0.2, 20, US_OR_FAST),
  'claude-opus-5': claude(5, 0.5, 25, US_OR_FAST),
  'claude-opus-4-8': claude(5, 0.5, 25, US_OR_FAST),
  'claude-opus-4-7': claude(5, 0.5, 25, US),
  'claude-opus-4-6': claude(5, 0.5, 25, US),
  'claude-opus-4-5': claude(5, 0.5, 25),
  'claude-sonnet-5-6': claude(2, 0.1, 10, US),
  'claude-sonnet-5-5': claude(2, 0.1, 10, US),
  'claude-sonnet-5': claude(2, 0.2, 10, US),
  'claude-sonnet-4-6': claude(3, 0.3, 15, US),
  'claude-sonnet-4-5': claude(3, 0.3, 15, OVER_200K),
  'claude-haiku-5-5': claude(0.1, 0.01, 0.5, { ...US, step: { thousands: 100, input: 5, output: 5 } }),
  'claude-haiku-4-5': claude(1, 0.1, 5),

  'gpt-6.2-astra': recentGpt(8, 0.4, 40, {}),
  'gpt-6.2-sol': recentGpt(2, 0.1, 10, {}),
  'gpt-6.1-sol': recentGpt(2, 0.1, 10),
  'gpt-6-astra': recentGpt(10, 1, 50),
  'gpt-6-sol': recentGpt(2, 0.2, 10),
  'gpt-6-luna': recentGpt(0.1, 0.01, 0.5),
  'gpt-5.6': recentGpt(4, 0.4, 20),
  'gpt-5.6-sol': recentGpt(4, 0.4, 20),
  'gpt-5.6-terra': recentGpt(2, 0.2, 12),
  'gpt-5.6-luna': recentGpt(0.2, 0.02, 1.2),
  'gpt-5.5': price(5, 0.5, 30, { ...OVER_272K, ...FLEX_OR_PRIORITY }),
  'gpt-5.4': price(2.5, 0.25, 15, { ...OVER_272K, ...FLEX_OR_PRIORITY }),
  'gpt-5.4-mini': price(0.75, 0.075, 4.5, FLEX_OR_PRIORITY),
  'gpt-5.4-nano': price(0.2, 0.02, 1.25, FLEX),
  'gpt-5.3-codex': price(1.75, 0.175, 14, PRIORITY),
  'gpt-5.2-codex': price(1.75, 0.175, 14, PRIORITY),
  'gpt-5.2': price(1.75, 0.175, 14, PRIORITY),
  'gpt-5.1-codex': price(1.25, 0.125, 10, PRIORITY),
  'gpt-5.1': price(1.25, 0.125, 10, PRIORITY),
  'gpt-5-codex': price(1.25, 0.125, 10),
  'gpt-5': price(1.25, 0.125, 10, FLEX_OR_PRIORITY),
  'gpt-5-mini': price(0.25, 0.025, 2, { tiers: { flex: 0.5, priority: 1.8 } }),
  'gpt-5-nano': price(0.05, 0.005, 0.4, FLEX),
  'gpt-4.1': price(2, 0.5, 8, { tiers: { priority: 1.75 } }),
  'gpt-4.1-mini': price(0.4, 0.1, 1.6, { tiers: { priority: 1.75 } }),
  'gpt-4o': price(2.5, 1.25, 10, { tiers: { priority: 1.7 } }),
  'gpt-4o-mini': price(0.15, 0.075, 0.6),
  'text-embedding-3-large': price(0.13, undefined, 0),
  'text-embedding-3-small': price(0.02, undefined, 0),
  'text-embedding-ada-002': price(0.1, undefined, 0),

  // The regular rates: Google halves the first two until the end of 2026.
  'gemini-3.8-flash': price(1.5, 0.15, 7.5, GEMINI_3_WITH_FLEX),
  'gemini-3.6-flash': price(1.5, 0.15, 7.5, GEMINI_3_WITH_FLEX),
  'gemini-3.5-flash': price(1.5, 0.15, 9, GEMINI_3),
  'gemini-3.5-flash-lite': price(0.3, 0.03, 2.5, GEMINI_3_WITH_FLEX),
  'gemini-3.1-pro-preview': price(2, 0.2, 12, { ...GEMINI_3, ...OVER_200K }),
  'gemini-3.1-pro-preview-customtools': price(2, 0.2, 12, { ...GEMINI_3, ...OVER_200K }),
  'gemini-3.1-flash-lite': price(0.25, 0.025, 1.5, GEMINI_3_WITH_FLEX),
  'gemini-3-flash-preview': price(0.5, 0.05, 3, GEMINI_3),
  'gemini-2.5-pro': price(1.25, 0.125, 10, { ...GEMINI_2_5, ...OVER_200K }),
  'gemini-2.5-flash': price(0.3, 0.03, 2.5, GEMINI_2_5),
  'gemini-2.5-flash-lite': price(0.1, 0.01, 0.4, GEMINI_2_5),
  'gemini-embedding-001': price(0.15, undefined, 0),

  // The peak rates: DeepSeek halves them at other hours.
  'deepseek-flash': price(0.3, 0.006, 1.2),
  'deepseek-v4-flash': price(0.3, 0.006, 1.2),
  'deepseek-v4-pro': price(1.32, 0.044, 3.96),

  'kimi-k3': price(3, 0.3, 15),
  'kimi-k2.7-code': price(0.95, 0.19, 4),
  'kimi-k2.6': price(0.95, 0.16, 4),

  'glm-5.3': price(1.4, 0.26, 4.4),
  'glm-5.1': price(1.4, 0.26, 4.4),
  'glm-5': price(1, 0.2, 3.2),
  'glm-4.7': price(0.6, 0.11, 2.2),
  'glm-4.5-air': price(0.2, undefined, 1.1),

  // At Groq.
  'openai/gpt-oss-120b': price(0.15, 0.075, 0.6),
  'openai/gpt-oss-20b': price(0.075, 0.0375, 0.3),

  // At OpenRouter.
  'anthropic/claude-opus-4.7': claude(5, 0.5, 25),
  'anthropic/claude-sonnet-4.6': claude(3, 0.3, 15),
  'anthropic/claude-haiku-4.5': claude(1, 0.1, 5),
  'openai/gpt-5.2': price(1.75, 0.175, 14),
};

/** The main models in use, so that a first request is priced offline. A manual price wins over these. */
export const SHIPPED_PRICES: ReadonlyMap<string, PriceData> = new Map(
  Object.entries(LIST_PRICES).map(([model, listPrice]) => [model, toPriceData(listPrice)]),
);
