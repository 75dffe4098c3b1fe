import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  applyEdits,
  decodeText,
  encodeText,
  parseExact,
  removeFields,
  ScannedObject,
  stringifyExact,
} from './index.ts';

test('any number is written back with the digits that it came with, and the same digits in a string stay a string', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?(0|[1-9]\d{0,24})(\.\d{1,24})?([eE][+-]?\d{1,3})?$/), (digits) => {
      const text = `{"a":[${digits},"${digits}"],"b":{"c":${digits}}}`;
      expect(stringifyExact(parseExact(text))).toBe(text);
    }),
    { seed: 20_273, numRuns: 500 },
  );
});

test('what is not JSON is undefined', () => {
  expect(['', '{"a":1.0', '1.0 x'].map(parseExact)).toEqual([undefined, undefined, undefined]);
});

test('any set of fields can be removed together', () => {
  const whole = { a: 1, b: [2], c: { d: 3 }, e: '4' };
  const object = ScannedObject.scan(encodeText(JSON.stringify(whole, null, 1)));
  fc.assert(
    fc.property(fc.subarray(Object.keys(whole)), (names) => {
      const left = JSON.parse(decodeText(applyEdits(object.bytes, removeFields(object, names))));
      expect(Object.entries(left)).toEqual(Object.entries(whole).filter(([name]) => !names.includes(name)));
    }),
    { seed: 20_274 },
  );
});
