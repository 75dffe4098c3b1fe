/**
 * Sums up what `suiteNeeding` noted during a test run, one line of JSON for each suite.
 * @param {string} notes
 * @returns {string} Empty where nothing was skipped.
 */
export function describeSkipped(notes) {
  /** @type {{ suite: string, reasons: string[] }[]} */
  const skipped = notes.split('\n').flatMap((line) => (line ? JSON.parse(line) : []));
  if (skipped.length === 0) return '';
  const suites = new Set(skipped.map(({ suite }) => `  - ${suite}`));
  const reasons = new Set(skipped.flatMap(({ reasons }) => reasons));
  return ['These suites were skipped:', ...suites, '', ...reasons].join('\n');
}
