import { z } from 'zod';

export const anyObject = z.record(z.string(), z.unknown());

/** A tool's parameters, as Anthropic and OpenAI take them. */
export const plainObjectSchema = z
  .looseObject({ type: z.literal('object') })
  .refine(
    (schema) => !['oneOf', 'anyOf', 'allOf'].some((keyword) => keyword in schema),
    'oneOf, allOf and anyOf are not supported at the top level',
  );

const objectNode = z.looseObject({ properties: anyObject, required: z.array(z.string()).default([]) });

/** What OpenAI's `strict` asks: each object is closed, and requires all its properties. */
export function suitsStrictMode(schema: unknown): boolean {
  if (typeof schema !== 'object' || schema === null) return true;
  const node = objectNode.safeParse(schema).data;
  if (!node) return Object.values(schema).every(suitsStrictMode);
  const isWhole = ([name, inner]: [string, unknown]): boolean => node.required.includes(name) && suitsStrictMode(inner);
  return node.additionalProperties === false && Object.entries(node.properties).every(isWhole);
}

export const NOT_STRICT = 'strict needs every property required, and additionalProperties: false';

const bound = z.union([z.number(), z.string()]);

/** The part of OpenAPI that Gemini takes as `parameters` and `responseSchema`. */
export const openApiSchema: z.ZodType = z.lazy(() =>
  z
    .strictObject({
      type: z.string(),
      nullable: z.boolean(),
      enum: z.array(z.string()),
      items: openApiSchema,
      properties: z.record(z.string().regex(/^\w{1,64}$/), openApiSchema),
      required: z.array(z.string()),
      propertyOrdering: z.array(z.string()),
      anyOf: z.array(openApiSchema),
      ...{ format: z.string(), pattern: z.string(), title: z.string(), description: z.string() },
      ...{ default: z.unknown(), example: z.unknown(), minimum: bound, maximum: bound },
      ...{ minItems: bound, maxItems: bound, minLength: bound, maxLength: bound },
      ...{ minProperties: bound, maxProperties: bound },
    })
    .partial(),
);
