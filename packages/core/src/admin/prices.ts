import { z } from 'zod';
import { priceDataSchema } from '../pricing/price-data.ts';
import { id, modelName, stamps } from './fields.ts';

const priceData = priceDataSchema.refine(
  (price) => [price, ...(price.tiered_pricing ?? [])].some((rates) => rates.input_cost_per_token !== undefined),
  { path: ['input_cost_per_token'], message: 'A price needs this rate, in US dollars for one token. It may be 0.' },
);

export const newPriceSchema = z.strictObject({ modelName, priceData });
export const pricePatchSchema = newPriceSchema.partial();
export const shippedPriceSchema = z.object({ modelName, priceData: priceDataSchema });
export const priceSchema = shippedPriceSchema.extend({ id, ...stamps });

export type NewPrice = z.infer<typeof newPriceSchema>;
export type PricePatch = z.infer<typeof pricePatchSchema>;
export type PriceResource = z.infer<typeof priceSchema>;
