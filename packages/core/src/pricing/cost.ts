import { perValue } from '../memo/index.ts';
import { divideRounding, scaled } from '../money/index.ts';
import type { Rates } from './rates.ts';
import type { Usage } from './usage.ts';

const RATE_DIGITS = 18;
const FACTOR_DIGITS = 9;
const FACTOR_UNIT = 10n ** BigInt(FACTOR_DIGITS);
const RATE_UNITS_IN_A_NANO = 10n ** BigInt(RATE_DIGITS - 9);

const rateUnits = perValue((rate: number) => scaled(rate, RATE_DIGITS));
const factorUnits = perValue((factor: number) => scaled(factor, FACTOR_DIGITS));

function times(count: number, rate: number): bigint {
  return count === 0 ? 0n : BigInt(count) * rateUnits(rate);
}

/** The cost in nanodollars. All is done in whole numbers, and rounded once. */
export function costOf(usage: Usage, rates: Rates, costMultiplier: number): bigint {
  const reasoning = Math.min(usage.reasoning, usage.output);
  let amount =
    times(usage.input, rates.input) +
    times(usage.cacheRead, rates.cacheRead) +
    times(usage.cacheWrite5m, rates.cacheWrite5m) +
    times(usage.cacheWrite1h, rates.cacheWrite1h) +
    times(usage.output - reasoning, rates.output) +
    times(reasoning, rates.reasoning);
  let scale = 1n;
  for (const factor of rates.surcharges) {
    amount *= factorUnits(factor);
    scale *= FACTOR_UNIT;
  }
  amount += times(usage.searches, rates.search) * scale;
  return divideRounding(amount * factorUnits(costMultiplier), scale * FACTOR_UNIT * RATE_UNITS_IN_A_NANO);
}
