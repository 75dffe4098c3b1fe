/** Walks JSON bytes by the grammar that `JSON.parse` follows, and builds nothing. Each skip gives the next offset. */

export const MAX_DEPTH = 256;

export class JsonError extends Error {
  override readonly name = 'JsonError';
}

const QUOTE = 0x22;
export const OPEN_OBJECT = 0x7b;
export const OPEN_ARRAY = 0x5b;
const CLOSE_OBJECT = 0x7d;
const CLOSE_ARRAY = 0x5d;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const COLON = 0x3a;
const SPACE = 0x20;
const MINUS = 0x2d;
const PLUS = 0x2b;
const POINT = 0x2e;
const ZERO = 0x30;
const LETTER_E = 0x65;
const LETTER_U = 0x75;
const LOWER_CASE_BIT = 0x20;

function setOf(characters: string): Uint8Array {
  const set = new Uint8Array(256);
  for (const character of characters) set[character.charCodeAt(0)] = 1;
  return set;
}

const WHITESPACE = setOf(' \t\r\n');
const DIGITS = setOf('0123456789');
const HEX_DIGITS = setOf('0123456789abcdefABCDEF');
const SHORT_ESCAPES = setOf('"\\/bfnrt');
const PLAIN_IN_STRING = new Uint8Array(256).map((_, byte) =>
  Number(byte >= SPACE && byte !== QUOTE && byte !== BACKSLASH),
);
const LITERALS = ['true', 'false', 'null'];

export function unexpected(bytes: Uint8Array, at: number): JsonError {
  return new JsonError(`is not valid JSON: ${at >= bytes.length ? 'it ends too soon' : `see byte ${at}`}`);
}

function skipAll(set: Uint8Array, bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && set[bytes[at] as number] === 1) at++;
  return at;
}

export function skipWhitespace(bytes: Uint8Array, from: number): number {
  return skipAll(WHITESPACE, bytes, from);
}

function skipEscape(bytes: Uint8Array, backslash: number): number {
  const kind = bytes[backslash + 1] ?? 0;
  if (SHORT_ESCAPES[kind] === 1) return backslash + 2;
  if (kind !== LETTER_U) throw unexpected(bytes, backslash + 1);
  for (let at = backslash + 2; at < backslash + 6; at++)
    if (HEX_DIGITS[bytes[at] ?? 0] !== 1) throw unexpected(bytes, at);
  return backslash + 6;
}

function skipString(bytes: Uint8Array, quote: number): number {
  for (let at = quote + 1; ; at = skipEscape(bytes, at)) {
    at = skipAll(PLAIN_IN_STRING, bytes, at);
    if (bytes[at] === QUOTE) return at + 1;
    if (bytes[at] !== BACKSLASH) throw unexpected(bytes, at);
  }
}

function skipDigits(bytes: Uint8Array, from: number): number {
  const end = skipAll(DIGITS, bytes, from);
  if (end === from) throw unexpected(bytes, from);
  return end;
}

function skipNumber(bytes: Uint8Array, from: number): number {
  let at = bytes[from] === MINUS ? from + 1 : from;
  at = bytes[at] === ZERO ? at + 1 : skipDigits(bytes, at);
  if (bytes[at] === POINT) at = skipDigits(bytes, at + 1);
  if (((bytes[at] ?? 0) | LOWER_CASE_BIT) !== LETTER_E) return at;
  return skipDigits(bytes, bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? at + 2 : at + 1);
}

function skipScalar(bytes: Uint8Array, from: number): number {
  const literal = LITERALS.find((word) => word.charCodeAt(0) === bytes[from]);
  if (!literal) return skipNumber(bytes, from);
  for (let index = 1; index < literal.length; index++) {
    if (bytes[from + index] !== literal.charCodeAt(index)) throw unexpected(bytes, from + index);
  }
  return from + literal.length;
}

/** The offset of a container's first entry, or of its closing bracket. */
function enter(bytes: Uint8Array, bracket: number, depth: number): number {
  if (depth > MAX_DEPTH) throw new JsonError(`is nested more than ${MAX_DEPTH} deep`);
  return skipWhitespace(bytes, bracket + 1);
}

/** `objectStarts`, if given, receives the offset of each item that is an object. */
export function skipArray(bytes: Uint8Array, bracket: number, depth: number, objectStarts?: number[]): number {
  let at = enter(bytes, bracket, depth);
  if (bytes[at] === CLOSE_ARRAY) return at + 1;
  for (; ; at = skipWhitespace(bytes, at + 1)) {
    if (objectStarts && bytes[at] === OPEN_OBJECT) objectStarts.push(at);
    at = skipWhitespace(bytes, skipValue(bytes, at, depth));
    if (bytes[at] === CLOSE_ARRAY) return at + 1;
    if (bytes[at] !== COMMA) throw unexpected(bytes, at);
  }
}

/** Is given a member's name and where its value starts, and gives where that ends. */
type MemberReader = (nameStart: number, nameEnd: number, valueStart: number) => number;

export function skipObject(bytes: Uint8Array, bracket: number, depth: number, readMember?: MemberReader): number {
  let at = enter(bytes, bracket, depth);
  if (bytes[at] === CLOSE_OBJECT) return at + 1;
  for (; ; at = skipWhitespace(bytes, at + 1)) {
    if (bytes[at] !== QUOTE) throw unexpected(bytes, at);
    const nameEnd = skipString(bytes, at);
    const colon = skipWhitespace(bytes, nameEnd);
    if (bytes[colon] !== COLON) throw unexpected(bytes, colon);
    const valueStart = skipWhitespace(bytes, colon + 1);
    at = skipWhitespace(bytes, readMember ? readMember(at, nameEnd, valueStart) : skipValue(bytes, valueStart, depth));
    if (bytes[at] === CLOSE_OBJECT) return at + 1;
    if (bytes[at] !== COMMA) throw unexpected(bytes, at);
  }
}

/** `depth` counts the containers around the value. */
export function skipValue(bytes: Uint8Array, from: number, depth: number): number {
  switch (bytes[from]) {
    case QUOTE:
      return skipString(bytes, from);
    case OPEN_OBJECT:
      return skipObject(bytes, from, depth + 1);
    case OPEN_ARRAY:
      return skipArray(bytes, from, depth + 1);
    default:
      return skipScalar(bytes, from);
  }
}
