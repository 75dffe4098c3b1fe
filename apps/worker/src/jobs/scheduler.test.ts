import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { claimDueJobs, listJobs, registerJobs, requestJobRun } from '@cch/db';
import { suiteNeeding } from '@cch/testkit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HOUR, useStore } from '../../test/store.ts';
import { startScheduler } from './scheduler.ts';

const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });
const priced = (count) => ({ code: 'rows-priced', values: { count } });

suiteNeeding(['postgres'], 'the scheduler', () => {
  const context = useStore();

  async function worker(job, leaseMs = 20_000) {
    const scheduler = await startScheduler([job], context, { pollMs: 10, leaseMs });
    onTestFinished(scheduler.close);
    return scheduler;
  }
  const statusOf = async ({ name }, language) =>
    (await listJobs(context.db, { kind: 'all' }, language)).find((job) => job.name === name);

  test('three workers take turns, and never run one job together', async () => {
    const seen = { runs: 0, open: 0, most: 0 };
    async function run() {
      seen.most = Math.max(seen.most, ++seen.open);
      await sleep(25);
      seen.open--;
      return priced(++seen.runs);
    }
    await Promise.all([1, 2, 3].map(() => worker({ name: 'busy', everyMs: 1, run })));
    await until(() => expect(seen.runs).toBeGreaterThan(10));
    expect(seen.most).toBe(1);
  });

  test('a job runs at the first start, not at a restart, and again when asked', async () => {
    let runs = 0;
    const job = { name: 'daily', everyMs: 24 * HOUR, run: async () => priced(++runs) };
    const first = await worker(job);
    await until(async () => expect((await statusOf(job)).lastRun?.summary).toBe('Rows priced: 1.'));
    await first.close();
    await worker(job);
    await sleep(100);
    expect(runs).toBe(1);
    expect([await requestJobRun(context.db, 'daily'), await requestJobRun(context.db, 'unknown')]).toEqual([
      true,
      false,
    ]);
    await until(async () => expect((await statusOf(job)).lastRun.summary).toBe('Rows priced: 2.'));
  });

  test("a result is read in either language, and an older worker's summary as it was stored", async () => {
    const job = { name: 'worded', everyMs: HOUR, run: async () => priced(3) };
    await worker(job);
    await until(async () => expect((await statusOf(job, 'zh')).lastRun?.summary).toBe('已补算 3 条记录。'));
    for (const stored of [{ lastSummary: 'Rows priced: 4.' }, { lastResult: '{"code":"new"}' }, { lastResult: null }]) {
      await context.db.updateTable('jobs').set(stored).where('name', '=', job.name).execute();
      expect((await statusOf(job, 'zh')).lastRun.summary).toBe('Rows priced: 4.');
    }
  });

  test("a dead worker's job is taken over once its lease lapses", async () => {
    const job = { name: 'orphan', everyMs: HOUR, run: async () => priced(0) };
    await registerJobs(context.db, [job]);
    const claimedAt = Date.now();
    await claimDueJobs(context.db, [job.name], 300);
    await worker(job);
    await until(async () => expect((await statusOf(job)).lastRun?.summary).toBe('Rows priced: 0.'));
    expect(Date.parse((await statusOf(job)).lastRun.startedAt)).toBeGreaterThanOrEqual(claimedAt + 299);
  });

  test('a worker that stops hands its job on, and that is no failure', async () => {
    const run = ({ signal }) => once(signal, 'abort').then(() => Promise.reject(signal.reason));
    const job = { name: 'long', everyMs: HOUR, run };
    const first = await worker(job, HOUR);
    await until(async () => expect((await statusOf(job)).state).toBe('running'));
    await first.close();
    await worker({ ...job, run: async () => priced(0) });
    await until(async () =>
      expect(await statusOf(job)).toMatchObject({ lastRun: { summary: 'Rows priced: 0.' }, failures: [] }),
    );
  });

  test('a failed job is tried again early, and its last ten failures are kept', async () => {
    const daily = { name: 'broken', everyMs: 24 * HOUR, run: () => Promise.reject(new Error('No list.')) };
    await worker(daily);
    await until(async () => expect((await statusOf(daily)).state).toBe('failed'));
    expect(Date.parse((await statusOf(daily)).nextRunAt)).toBeLessThan(Date.now() + 61_000);

    let runs = 0;
    const run = async () => (++runs > 12 ? priced(0) : Promise.reject(new Error(`Failure ${runs}`)));
    const flaky = { name: 'flaky', everyMs: 1, run };
    await worker(flaky);
    await until(async () => expect((await statusOf(flaky)).lastRun?.summary).toBe('Rows priced: 0.'));
    const { failures } = await statusOf(flaky);
    expect([failures.length, failures[0].message]).toEqual([10, 'Failure 12']);
  });
});
