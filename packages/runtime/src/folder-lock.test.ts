import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { lockFolder } from './folder-lock.ts';

function newFolder(name) {
  const root = mkdtempSync(join(tmpdir(), 'cch-test-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, name));
  return join(root, name);
}

test.for(['short', 'longer-than-a-socket-path-may-be-'.repeat(5)])(
  'one holds a folder, and the next waits for it',
  async (name) => {
    const folder = newFolder(name);
    const first = await lockFolder(folder);
    expect(await lockFolder(folder)).toBeUndefined();
    const waiting = lockFolder(folder, 4000);
    await first.close();
    const second = await waiting;
    expect(second).toBeDefined();
    await second.close();
  },
);

test('of several that start together, never more than one wins', async () => {
  const folder = newFolder('contested');
  const winners = (await Promise.all(Array.from({ length: 8 }, () => lockFolder(folder, 1000)))).filter(Boolean);
  expect(winners).toHaveLength(1);
  await winners[0].close();
});
