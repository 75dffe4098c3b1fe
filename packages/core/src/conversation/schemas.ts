import { isRecord } from '../json/index.ts';
import type { JsonSchema } from './conversation.ts';

const COMBINATORS = ['allOf', 'anyOf', 'oneOf'];
const MAPS = ['properties', '$defs', 'definitions'];
const NESTED = ['items', 'prefixItems', 'additionalProperties', ...COMBINATORS];
const MAX_ROOT_DEPTH = 4;

/** Rewrites a schema and all that are inside it. A property that is named like a keyword is left alone. */
export function mapSchema(schema: JsonSchema, rewrite: (schema: JsonSchema) => JsonSchema): JsonSchema {
  const inner = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(inner) : isRecord(value) ? mapSchema(value, rewrite) : value;
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (MAPS.includes(keyword) && isRecord(value)) {
      return [keyword, Object.fromEntries(Object.entries(value).map(([name, each]) => [name, inner(each)]))];
    }
    return [keyword, NESTED.includes(keyword) ? inner(value) : value];
  });
  return rewrite(Object.fromEntries(entries));
}

/** Whether a schema, or any inside it, passes the test. It copies nothing. */
export function someSchema(schema: unknown, test: (schema: JsonSchema) => boolean): boolean {
  if (Array.isArray(schema)) return schema.some((each) => someSchema(each, test));
  if (!isRecord(schema)) return false;
  for (const keyword in schema) {
    const value = schema[keyword];
    if (typeof value !== 'object' || value === null) continue;
    const inner = MAPS.includes(keyword) ? Object.values(value) : NESTED.includes(keyword) && value;
    if (someSchema(inner, test)) return true;
  }
  return test(schema);
}

function resolve(reference: unknown, root: JsonSchema): unknown {
  if (typeof reference !== 'string' || !reference.startsWith('#/')) return undefined;
  return reference
    .split('/')
    .slice(1)
    .reduce<unknown>((at, step) => (isRecord(at) ? at[step] : undefined), root);
}

interface Fields {
  properties: Map<string, unknown[]>;
  required: unknown[];
}

/** The properties of a schema and of its alternatives. Only what every alternative requires stays required. */
function fieldsOf(schema: JsonSchema, root: JsonSchema, depth: number): Fields {
  const own = Object.entries(isRecord(schema.properties) ? schema.properties : {});
  const properties = new Map(own.map(([name, property]) => [name, [property]]));
  const required = Array.isArray(schema.required) ? [...schema.required] : [];
  for (const keyword of depth < MAX_ROOT_DEPTH ? ['$ref', ...COMBINATORS] : []) {
    const found = [keyword === '$ref' ? resolve(schema.$ref, root) : schema[keyword]].flat();
    // A reference is followed once, or a schema that names itself could multiply without end.
    const branches = found
      .filter(isRecord)
      .map((branch) => fieldsOf(branch, keyword === '$ref' ? {} : root, depth + 1));
    for (const [name, forms] of branches.flatMap((branch) => [...branch.properties]))
      properties.set(name, [...(properties.get(name) ?? []), ...forms]);
    const names = branches.flatMap((branch) => branch.required);
    required.push(
      ...names.filter((name) => keyword === 'allOf' || branches.every((branch) => branch.required.includes(name))),
    );
  }
  return { properties, required };
}

export function hasPlainRoot(schema: JsonSchema): boolean {
  return !('$ref' in schema || COMBINATORS.some((keyword) => keyword in schema));
}

/** A tool's schema with the plain object at its root that every provider asks for. */
export function withObjectRoot(schema: JsonSchema): JsonSchema {
  if (schema.type === 'object' && schema.properties && !('$schema' in schema) && hasPlainRoot(schema)) return schema;
  const { $schema: _dialect, $ref: _ref, allOf: _all, anyOf: _any, oneOf: _one, ...rest } = schema;
  if (hasPlainRoot(schema)) return { ...rest, type: 'object', properties: rest.properties ?? {} };
  const { properties, required } = fieldsOf(schema, schema, 0);
  const merged = [...properties].map(([name, forms]) => {
    const distinct = [...new Map(forms.map((form) => [JSON.stringify(form), form])).values()];
    return [name, distinct.length === 1 ? distinct[0] : { anyOf: distinct }];
  });
  return { ...rest, type: 'object', properties: Object.fromEntries(merged), required: [...new Set(required)] };
}
