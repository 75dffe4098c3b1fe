import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { watchLeftStore } from './left-store.ts';

test('a start without DSN warns only where the hub has left that store for PostgreSQL', async () => {
  const dataDir = mkdtempSync(join(tmpdir(), 'cch-left-'));
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => {
    warn.mockRestore();
    rmSync(dataDir, { recursive: true });
  });
  const dsn = 'postgres://127.0.0.1/cch';
  await watchLeftStore({ dataDir, dsn });
  expect(readdirSync(dataDir)).toEqual([]);

  mkdirSync(join(dataDir, 'store'));
  for (const settings of [{ dataDir }, { dataDir, dsn }, { dataDir, dsn }]) await watchLeftStore(settings);
  expect(warn).not.toHaveBeenCalled();
  await watchLeftStore({ dataDir });
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('DSN is not set'));
});
