import { expect, test } from 'vitest';
import { PRESETS } from '../setup/index.ts';
import { costOf, NO_USAGE, priceDataSchema, ratesFor, SHIPPED_PRICES } from './index.ts';

function dollars(model, used, terms = {}) {
  const usage = { ...NO_USAGE, ...used };
  return Number(costOf(usage, ratesFor(SHIPPED_PRICES.get(model), usage, terms), 1)) / 1e9;
}

test('every entry is a valid price, with no noise in its digits', () => {
  for (const [model, price] of SHIPPED_PRICES) {
    expect(priceDataSchema.parse(price), model).toEqual(price);
    expect(price.input_cost_per_token, model).toBeGreaterThan(0);
    for (const rate of Object.values(price).filter((value) => typeof value === 'number')) {
      expect(Number(rate.toPrecision(6)), model).toBe(rate);
    }
  }
});

test('every model that a paid preset names has a price', () => {
  const models = PRESETS.filter(({ keyUrl }) => keyUrl).flatMap(({ models }) => models);
  expect(models.filter((model) => !SHIPPED_PRICES.has(model))).toEqual([]);
});

test('Claude Sonnet 4.5 has its cache rates, its searches and its step at 200k', () => {
  const usage = { input: 1000, cacheRead: 10_000, cacheWrite5m: 2000, cacheWrite1h: 1000, output: 100, searches: 2 };
  expect(dollars('claude-sonnet-4-5', usage)).toBe(0.041);
  expect(dollars('claude-sonnet-4-5', { input: 200_000 })).toBe(0.6);
  expect(dollars('claude-sonnet-4-5', { input: 200_000, cacheWrite1h: 1000, output: 1000 })).toBe(1.2345);
});

test('fast mode and US inference multiply', () => {
  expect(dollars('claude-opus-5', { output: 1000 }, { surcharges: ['fast', 'us'] })).toBe(0.055);
});

test('service tiers hold on both sides of the step at 272k', () => {
  expect(dollars('gpt-5.6-terra', { input: 100_000, output: 1000 }, { tier: 'priority' })).toBe(0.424);
  expect(dollars('gpt-5.6-terra', { input: 300_000, output: 1000 }, { tier: 'flex' })).toBe(0.609);
});
