import { expect, test } from 'vitest';
import { createSealer } from './sealing.ts';

const sealer = createSealer('ab'.repeat(32));

test('opens only with the same key, for the same owner, unaltered', () => {
  const sealed = sealer.seal('sk-secret', 'owner');
  expect(sealer.open(sealed, 'owner')).toBe('sk-secret');
  expect(sealer.seal('sk-secret', 'owner')).not.toBe(sealed);
  const wrong = [
    sealer.open(sealed, 'other'),
    createSealer('cd'.repeat(32)).open(sealed, 'owner'),
    sealer.open(sealed.slice(0, -4), 'owner'),
    sealer.open('v1.', 'owner'),
  ];
  expect(wrong).toEqual(Array(4).fill(undefined));
});

test('opens what the first format sealed', () => {
  expect(sealer.open('v1.QuViu1qWNMMhL5OXN_9enSvG2H7GPuBLcyCFPSMEX1WN84IDWQ', 'owner')).toBe('sk-secret');
});
