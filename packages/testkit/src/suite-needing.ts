import { appendFileSync } from 'node:fs';
import { describe, type SuiteFactory, test } from 'vitest';
import { explainMissing, isAvailable, type Need } from './servers/needs.ts';

function isCi(): boolean {
  return !['', '0', 'false'].includes(process.env.CI ?? '');
}

/** `npm test` names this file, and sums it up when all the packages have run. */
function noteSkipped(suite: string, reasons: string[]): void {
  const file = process.env.CCH_TEST_SKIPPED_FILE;
  if (file) appendFileSync(file, `${JSON.stringify({ suite, reasons })}\n`);
}

/** A `describe` that is skipped where something that it needs is not installed. In CI that is a failure. */
export function suiteNeeding(needs: readonly Need[], name: string, body: SuiteFactory): void {
  const reasons = needs.filter((need) => !isAvailable(need)).map(explainMissing);
  if (reasons.length === 0) {
    describe(name, body);
  } else if (isCi()) {
    test(name, () => {
      throw new Error(`No suite may be skipped in CI. ${reasons.join(' ')}`);
    });
  } else {
    noteSkipped(name, reasons);
    // The body is not read, since it may count on what is missing.
    test.skip(`${name}: ${reasons.join(' ')}`);
  }
}
