import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countDuration, percentile } from './histogram.ts';

test('a percentile is within a tenth of the true one', () => {
  const durations = fc.array(fc.integer({ min: 100, max: 3_600_000 }), { minLength: 1 });
  fc.assert(
    fc.property(durations, fc.constantFrom(0.5, 0.95), (all, share) => {
      const histogram = [];
      for (const duration of all) countDuration(histogram, duration);
      const truth = all.toSorted((a, b) => a - b)[Math.ceil(all.length * share) - 1];
      expect(Math.abs(percentile(histogram, share) / truth - 1)).toBeLessThan(0.1);
    }),
    { seed: 20_264 },
  );
});

test('there is no percentile of nothing', () => {
  expect(percentile([], 0.5)).toBeNull();
});
