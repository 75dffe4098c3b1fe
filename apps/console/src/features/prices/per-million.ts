import { scaled, toDollars } from '@cch/core/money';
import type { PriceData } from '@cch/core/pricing';

/** The rates that the console edits. A price may hold others. */
export const RATE_FIELDS = [
  'input_cost_per_token',
  'output_cost_per_token',
  'cache_read_input_token_cost',
  'cache_creation_input_token_cost',
  'cache_creation_input_token_cost_above_1hr',
] as const;
export type RateField = (typeof RATE_FIELDS)[number];

/** Dollars a million tokens, as typed. An empty one is not set. */
export type TypedRates = Record<RateField, string>;

const AMOUNT = /^\$?(\d{1,6}(?:\.\d{0,9})?|\.\d{1,9})$/;

// Both ways move the decimal point in text: multiplying would turn 0.0000029 into 2.9000000000000004.
export function perMillion(perToken: number): string {
  return toDollars(scaled(perToken, 6 + 9));
}

/** Undefined where the text is not an amount. */
export function perToken(typed: string): number | undefined {
  const amount = AMOUNT.exec(typed.trim())?.[1];
  return amount === undefined ? undefined : Number(`${amount}e-6`);
}

export function typedRates(price: PriceData): TypedRates {
  const entries = RATE_FIELDS.map((field) => [field, price[field] === undefined ? '' : perMillion(price[field])]);
  return Object.fromEntries(entries) as TypedRates;
}

/** The price with the rates that were edited. All its other fields stay exactly as they were. */
export function withTypedRates(price: PriceData, typed: TypedRates): PriceData {
  const before = typedRates(price);
  const edited = { ...price };
  for (const field of RATE_FIELDS.filter((name) => typed[name] !== before[name])) {
    edited[field] = perToken(typed[field]);
    if (edited[field] === undefined) delete edited[field];
  }
  return edited;
}
