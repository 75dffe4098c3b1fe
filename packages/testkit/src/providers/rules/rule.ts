import type { z } from 'zod';

/** Gives the reason for a refusal, or something falsy for a request that keeps the rule. */
export type Rule<Body> = (body: Body, model: string) => string | false | undefined;

export type Check = (body: unknown, model: string) => string | undefined;

/** The shape first, and then each rule in order. */
export function checkOf<Body>(shape: z.ZodType<Body>, rules: Rule<Body>[]): Check {
  return (body, model) => {
    const parsed = shape.safeParse(body);
    if (parsed.success) return firstReason(rules, (rule) => rule(parsed.data, model));
    return firstReason(parsed.error.issues, ({ path, message }) => `${path.join('.')}: ${message}`);
  };
}

export function firstReason<Item>(
  items: readonly Item[],
  reasonOf: (item: Item, index: number) => string | false | undefined,
): string | undefined {
  return items.map(reasonOf).find((reason) => typeof reason === 'string');
}

export function whyRepeated(what: string, values: (string | undefined)[]): string | undefined {
  return firstReason(
    values,
    (value, index) => value !== undefined && values.indexOf(value) < index && `${what} must be unique: ${value}`,
  );
}

export function haveSameMembers(first: string[], second: string[]): boolean {
  return JSON.stringify(first.toSorted()) === JSON.stringify(second.toSorted());
}
