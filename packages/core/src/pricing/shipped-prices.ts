import type { PriceData } from './price-data.ts';

export const SHIPPED_PRICES: ReadonlyMap<string, PriceData> = new Map([
  ['claude-sonnet-4-5', { input_cost_per_token: 3e-6, output_cost_per_token: 15e-6 }],
]);
