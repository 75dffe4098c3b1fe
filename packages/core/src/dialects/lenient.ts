import { z } from 'zod';
import { MAX_COUNT } from '../pricing/usage.ts';

/** A reply goes on to the client whatever it holds, so a field that we cannot read counts as absent. */
export function maybe<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | null | undefined> {
  return schema.nullish().catch(undefined);
}

export const maybeText = maybe(z.string());
export const maybeCount = maybe(z.int().min(0).max(MAX_COUNT));
export const anything = z.unknown().optional();
