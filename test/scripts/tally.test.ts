import { expect, test } from 'vitest';
import { fromPlaywright, fromVitest, summarise, withOutcome } from '../../scripts/support/tally.ts';

test('the last line sums both suites', () => {
  const unit = { numPassedTests: 5, numFailedTests: 1, numPendingTests: 2, numTodoTests: 1 };
  const browser = { stats: { expected: 3, unexpected: 1, flaky: 1, skipped: 1 } };
  expect(summarise([fromVitest(unit), fromPlaywright(browser)])).toBe(
    '8 passed, 3 failed, 4 skipped',
  );
});

test('a suite that fails outside any test counts as a failure', () => {
  const tally = { passed: 4, failed: 0, skipped: 0 };
  expect(summarise([withOutcome(tally, true)])).toBe('4 passed, 0 failed');
  expect(summarise([withOutcome(tally, false)])).toBe('4 passed, 1 failed');
});
