import type { PriceData } from './price-data.ts';

/** A price as vendors publish it: rates in US dollars for a million tokens, and factors on those rates. */
export interface ListPrice {
  input: number;
  output: number;
  cacheRead?: number | undefined;
  cacheWrite?: number;
  cacheWrite1h?: number;
  /** Dollars for one web search. */
  search?: number;
  /** Once a prompt is over so many thousand tokens, these factors cover the whole request. */
  step?: { thousands: number; input: number; output: number };
  tiers?: { flex?: number; priority?: number };
  surcharges?: { us?: number; fast?: number };
}

/** Twelve digits hold any published figure, and drop the noise of binary fractions. */
function perToken(perMillion: number): number {
  return Number((perMillion / 1e6).toPrecision(12));
}

function rateFields(price: ListPrice, suffix: string, inputFactor: number, outputFactor: number): [string, number][] {
  const rates: [string, number | undefined, number][] = [
    ['input_cost_per_token', price.input, inputFactor],
    ['output_cost_per_token', price.output, outputFactor],
    ['cache_read_input_token_cost', price.cacheRead, inputFactor],
    ['cache_creation_input_token_cost', price.cacheWrite, inputFactor],
    ['cache_creation_input_token_cost_above_1hr', price.cacheWrite1h, inputFactor],
  ];
  return rates.flatMap(([name, rate, factor]) =>
    rate === undefined ? [] : [[name + suffix, perToken(rate * factor)]],
  );
}

export function toPriceData(price: ListPrice): PriceData {
  const { step, search, surcharges } = price;
  const fields = Object.entries({ standard: 1, ...price.tiers }).flatMap(([tier, factor]) => {
    const suffix = tier === 'standard' ? '' : `_${tier}`;
    const short = rateFields(price, suffix, factor, factor);
    if (!step) return short;
    const longSuffix = `_above_${step.thousands}k_tokens${suffix}`;
    return [...short, ...rateFields(price, longSuffix, factor * step.input, factor * step.output)];
  });
  return {
    ...Object.fromEntries(fields),
    ...(search && { search_context_cost_per_query: { search_context_size_medium: search } }),
    ...(surcharges && { provider_specific_entry: surcharges }),
  };
}
