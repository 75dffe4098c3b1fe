import { encodeText, joinBytes } from './bytes.ts';
import type { ScannedObject } from './scanned-object.ts';

/** Puts `text` in place of a span, and leaves every other byte as it came. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function setField(object: ScannedObject, name: string, value: unknown): Edit {
  const field = object.fields.get(name);
  if (field) return { start: field.start, end: field.end, text: JSON.stringify(value) };
  const member = `${JSON.stringify(name)}:${JSON.stringify(value)}`;
  return { start: object.start + 1, end: object.start + 1, text: object.fields.size > 0 ? `${member},` : member };
}

export function removeField(object: ScannedObject, name: string): Edit[] {
  const field = object.fields.get(name);
  if (!field) return [];
  const fields = [...object.fields.values()];
  const index = fields.indexOf(field);
  const next = fields[index + 1];
  // One comma goes with it: the one after, or for the last field the one before.
  if (next) return [{ start: field.nameStart, end: next.nameStart, text: '' }];
  return [{ start: fields[index - 1]?.end ?? field.nameStart, end: field.end, text: '' }];
}

/** The edits must not overlap. */
export function applyEdits(bytes: Uint8Array, edits: readonly Edit[]): Uint8Array {
  if (edits.length === 0) return bytes;
  const pieces: Uint8Array[] = [];
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    pieces.push(bytes.subarray(at, edit.start), encodeText(edit.text));
    at = edit.end;
  }
  return joinBytes([...pieces, bytes.subarray(at)]);
}
