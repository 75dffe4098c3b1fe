import type { ScannedObject } from '../json/index.ts';
import { NO_USAGE, type PriceData, ratesFor, type ServiceTerms } from '../pricing/index.ts';
import { traitsOf } from '../profiles/index.ts';

const NANOS_IN_A_DOLLAR = 1e9;
/** For a model whose own limit we do not know. */
const LARGE_OUTPUT = 64_000;

export interface Size {
  promptTokens: number;
  /** For each reply. Undefined where the request leaves it to the model. */
  outputTokens: number | undefined;
  replies: number;
  /** The dearer service that the request asks for. */
  terms?: ServiceTerms;
}

/** In nanodollars, if all of the prompt is at its dearest rate and the model writes all that it may. */
export function worstCost(size: Size, model: string, price: PriceData | undefined, costMultiplier: number): number {
  const rates = price && ratesFor(price, { ...NO_USAGE, input: size.promptTokens }, size.terms);
  if (!rates) return 0;
  const output = size.replies * (size.outputTokens ?? traitsOf(model, price).maxOutputTokens ?? LARGE_OUTPUT);
  const dollars =
    size.promptTokens * Math.max(rates.input, rates.cacheWrite5m, rates.cacheWrite1h) +
    output * Math.max(rates.output, rates.reasoning);
  const factor = rates.surcharges.reduce((product, surcharge) => product * Math.max(1, surcharge), costMultiplier);
  return Math.round(dollars * factor * NANOS_IN_A_DOLLAR);
}

/** In the fields of OpenAI and of Anthropic. A cheaper tier is left out, since a provider may not grant it. */
export function termsAskedIn(body: ScannedObject): ServiceTerms {
  const surcharges = [body.text('speed'), body.text('inference_geo')].filter((name) => name !== undefined);
  return { tier: body.text('service_tier') === 'priority' ? 'priority' : undefined, surcharges };
}
