import { decodeText, encodeText } from './bytes.ts';
import { applyEdits, type Edit } from './edits.ts';
import { JsonError, JsonWalker } from './walker.ts';

/*
 * `JSON.parse` rounds a 64-bit id, and Node 20 cannot be asked for a number's source. So a number that would not be
 * written back as it came travels as a marked string, and `stringifyExact` puts its digits back.
 */
const MARK = '\0#';
const MARKED = /(?<!\\)"\\u0000#(-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)"(?!:)/g;
const MAY_LOSE_DIGITS = /\d{16}|\d[.eE]|-0/;
/** A longer text may nest too deep for `JSON.stringify`, and the walker refuses that. */
const SHALLOW_LENGTH = 4096;

/** Throws a `JsonError`. */
export function parseExactBytes(bytes: Uint8Array): unknown {
  const edits: Edit[] = [];
  const walker = new JsonWalker(bytes, (start, end) => {
    if (end - start === 1) return;
    const digits = decodeText(bytes.subarray(start, end));
    if (String(Number(digits)) !== digits) edits.push({ start, end, text: JSON.stringify(MARK + digits) });
  });
  const end = walker.skipWhitespace(walker.skipValue(walker.skipWhitespace(0), 0));
  if (end < bytes.length) throw walker.unexpected(end);
  return JSON.parse(decodeText(applyEdits(bytes, edits)));
}

/** Undefined where the text is not JSON. */
export function parseExact(text: string): unknown {
  try {
    return text.length > SHALLOW_LENGTH || MAY_LOSE_DIGITS.test(text)
      ? parseExactBytes(encodeText(text))
      : JSON.parse(text);
  } catch (error) {
    if (error instanceof JsonError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export function stringifyExact(value: unknown): string {
  const text = JSON.stringify(value);
  return text.includes('\\u0000#') ? text.replace(MARKED, '$1') : text;
}

/** A value as `JSON.parse` would have given it, for a number that we compute with. */
export function unmarked(value: unknown): unknown {
  return typeof value === 'string' && value.startsWith(MARK) ? Number(value.slice(MARK.length)) : value;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
