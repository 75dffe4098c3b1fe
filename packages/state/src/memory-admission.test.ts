import { expect, test } from 'vitest';
import { createMemoryAdmission } from './memory-admission.ts';

const candidates = [{ model: 'first' }, { model: 'second' }];

test('walks the candidates in order, and a repeated call skips none', async () => {
  const admission = createMemoryAdmission();
  const { lease } = await admission.admit({ requestId: 'r', candidates });
  const second = await admission.next(lease, 'provider');
  expect([lease.candidate, second.candidate]).toEqual(candidates);
  expect(await admission.next(lease, 'provider')).toEqual(second);
  expect(await admission.next(second, 'provider')).toBeUndefined();
});

test('a released lease leads nowhere, and no candidate is a refusal', async () => {
  const admission = createMemoryAdmission();
  const { lease } = await admission.admit({ requestId: 'r', candidates });
  await admission.release(lease, { outcome: 'served', tokens: 0, costNanos: 0n });
  expect(await admission.next(lease, 'provider')).toBeUndefined();
  expect((await admission.admit({ requestId: 's', candidates: [] })).refusal.status).toBe(503);
});
