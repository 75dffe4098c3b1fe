import { expect, test } from 'vitest';
import { z } from 'zod';
import { newId } from './ids.ts';

test('ids are UUIDs that sort in the order in which they were made', () => {
  const ids = Array.from({ length: 10_000 }, newId);
  expect(z.array(z.uuidv7()).parse(ids)).toEqual([...new Set(ids)].sort());
});
