import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DAY_MS } from '../time/index.ts';
import { ALWAYS, calendar, rolling, SPEND_BUCKET_MS, spanOf } from './windows.ts';

const RUNS = { seed: 5, numRuns: 300 };

/** Each case is a moment, and the start and end of the period that holds it. */
const PERIODS = {
  'day UTC 00:00': {
    'its first millisecond': '2030-01-02T00:00Z 2030-01-02T00:00Z 2030-01-03T00:00Z',
    'its last millisecond': '2030-01-01T23:59:59.999Z 2030-01-01T00:00Z 2030-01-02T00:00Z',
  },
  'day Asia/Shanghai 09:30': {
    'before the hour': '2030-01-01T09:29+08:00 2029-12-31T09:30+08:00 2030-01-01T09:30+08:00',
  },
  'day Asia/Kathmandu 00:00': {
    'an offset of 5:45': '2030-06-01T18:20Z 2030-06-01T18:15Z 2030-06-02T18:15Z',
  },
  'day America/New_York 00:00': {
    '23 hours': '2024-03-10T12:00-04:00 2024-03-10T00:00-05:00 2024-03-11T00:00-04:00',
    '25 hours': '2024-11-03T23:30-05:00 2024-11-03T00:00-04:00 2024-11-04T00:00-05:00',
  },
  'day America/New_York 02:30': {
    'before a skipped hour': '2024-03-10T03:15-04:00 2024-03-09T02:30-05:00 2024-03-10T03:30-04:00',
    'after a skipped hour': '2024-03-10T03:30-04:00 2024-03-10T03:30-04:00 2024-03-11T02:30-04:00',
  },
  'day America/New_York 01:30': {
    'between the two of a repeated hour': '2024-11-03T01:10-05:00 2024-11-03T01:30-04:00 2024-11-04T01:30-05:00',
    'after both of a repeated hour': '2024-11-03T01:40-05:00 2024-11-03T01:30-04:00 2024-11-04T01:30-05:00',
  },
  'day Australia/Lord_Howe 00:00': {
    'a change of half an hour': '2024-10-06T12:00+11:00 2024-10-06T00:00+10:30 2024-10-07T00:00+11:00',
  },
  'day America/Santiago 00:00': {
    'a skipped midnight': '2024-09-08T01:00-03:00 2024-09-08T01:00-03:00 2024-09-09T00:00-03:00',
  },
  'day America/St_Johns 00:00': {
    'clocks that go back over midnight': '2006-10-28T23:30-03:30 2006-10-29T00:00-02:30 2006-10-30T00:00-03:30',
  },
  'day Pacific/Apia 12:00': {
    'a skipped date': '2011-12-31T06:00+14:00 2011-12-29T12:00-10:00 2011-12-31T12:00+14:00',
  },
  'week Europe/Berlin 00:00': {
    'a Sunday with a change': '2024-03-31T23:59+02:00 2024-03-25T00:00+01:00 2024-04-01T00:00+02:00',
    'a new year': '2025-01-01T12:00+01:00 2024-12-30T00:00+01:00 2025-01-06T00:00+01:00',
  },
  'month Asia/Kolkata 00:00': {
    'the 31st': '2030-01-31T23:59+05:30 2030-01-01T00:00+05:30 2030-02-01T00:00+05:30',
    'a leap day': '2028-02-29T12:00+05:30 2028-02-01T00:00+05:30 2028-03-01T00:00+05:30',
    'a year that UTC has not reached': '2030-12-31T18:30Z 2031-01-01T00:00+05:30 2031-02-01T00:00+05:30',
  },
};

describe.for(Object.entries(PERIODS))('%s', ([name, cases]) => {
  test.for(Object.keys(cases))('%s', (story) => {
    const [now, from, until] = cases[story].split(' ').map(Date.parse);
    expect(calendar(...name.split(' '), now)).toMatchObject({ from, until, bucket: from, keepMs: until - from });
  });
});

test("periods follow one another with no gap, and start on the ledger's buckets", () => {
  const zone = fc.constantFrom(...Object.keys(PERIODS).map((name) => name.split(' ')[1]), 'Pacific/Chatham');
  const time = fc.constantFrom('00:00', '00:05', '01:30', '02:00', '02:45', '23:55');
  const aroundChanges = fc
    .tuple(fc.constantFrom('03-10', '03-31', '04-07', '09-08', '09-29', '10-06', '10-27', '11-03'), fc.nat(3 * DAY_MS))
    .map(([day, offset]) => Date.parse(`2024-${day}`) - DAY_MS + offset);
  fc.assert(
    fc.property(fc.constantFrom('day', 'week', 'month'), zone, time, aroundChanges, (unit, timeZone, hour, now) => {
      const at = (moment) => calendar(unit, timeZone, unit === 'day' ? hour : '00:00', moment);
      const { from, until } = at(now);
      expect([from <= now, now < until, from % SPEND_BUCKET_MS]).toEqual([true, true, 0]);
      // In this order, no answer comes from the cache.
      expect([at(until).from, at(until - 1).from, at(from - 1).until]).toEqual([until, from, from]);
    }),
    RUNS,
  );
});

test('a rolling window counts an amount for its whole length, and for one bucket more at most', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1e12, max: 2e12 }), (then) => {
      const { bucket, keepMs } = rolling(60_000, 1000, then);
      const countsAt = (now) => bucket >= rolling(60_000, 1000, now).from;
      expect([then + 60_000, bucket + keepMs - 1].map(countsAt)).toEqual([true, true]);
      expect([then + 61_000, bucket + keepMs].map(countsAt)).toEqual([false, false]);
    }),
    RUNS,
  );
});

test("a subject's reset time moves its day alone, and each way to cut a day has its own tag", () => {
  const now = Date.parse('2030-01-15T12:02Z');
  const [fixed, rolled] = ['fixed', 'rolling'].map((dailyResetMode) => ({ dailyResetMode, dailyResetTime: '09:00' }));
  const starts = ['minute', '5h', 'day', 'week', 'month'].map((window) => spanOf(window, fixed, 'UTC', now).from);
  expect(starts).toEqual(
    ['15T12:01', '15T07:00', '15T09:00', '14T00:00', '01T00:00'].map((rest) => Date.parse(`2030-01-${rest}Z`)),
  );
  expect(spanOf('day', rolled, 'UTC', now).from).toBe(Date.parse('2030-01-14T12:00Z'));
  expect(spanOf('total', fixed, 'UTC', now)).toBe(ALWAYS);

  const ways = [
    [fixed, 'UTC'],
    [rolled, 'UTC'],
    [fixed, 'Asia/Tokyo'],
    [{ ...fixed, dailyResetTime: '10:00' }, 'UTC'],
  ];
  expect(new Set(ways.map((way) => spanOf('day', ...way, now).tag)).size).toBe(4);
});
