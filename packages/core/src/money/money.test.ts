import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scaled, toDollars, toNanos } from './index.ts';

test('any amount survives being written as dollars', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 24n), (nanos) => toNanos(toDollars(nanos)) === nanos),
    { seed: 20_263 },
  );
});

test('writes no exponent and no trailing zero', () => {
  expect([0n, 1n, 19_550_100n, 30_000_000_000n].map(toDollars)).toEqual(['0', '0.000000001', '0.0195501', '30']);
});

test('reads a number by its decimal form, and rounds half up', () => {
  expect([scaled(0.035, 18), scaled(3e-7, 18), scaled('1.005', 2), scaled(1e21, 0)]).toEqual([
    35n * 10n ** 15n,
    3n * 10n ** 11n,
    101n,
    10n ** 21n,
  ]);
  expect(() => toNanos(-1)).toThrow('zero or more');
});
