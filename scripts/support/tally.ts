export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

interface VitestReport {
  numPassedTests: number;
  numFailedTests: number;
  numPendingTests: number;
  numTodoTests: number;
}

interface PlaywrightReport {
  stats: { expected: number; unexpected: number; flaky: number; skipped: number };
}

export const CRASHED: Tally = { passed: 0, failed: 1, skipped: 0 };

export function fromVitest(report: VitestReport): Tally {
  return {
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    skipped: report.numPendingTests + report.numTodoTests,
  };
}

export function fromPlaywright({ stats }: PlaywrightReport): Tally {
  return { passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped };
}

/** A suite can fail with no failing test: a file that does not load, an unhandled rejection. */
export function withOutcome(tally: Tally, succeeded: boolean): Tally {
  return succeeded ? tally : { ...tally, failed: Math.max(tally.failed, 1) };
}

export function summarise(tallies: Tally[]): string {
  const sum = (kind: keyof Tally): number => tallies.reduce((total, each) => total + each[kind], 0);
  const skipped = sum('skipped') > 0 ? `, ${sum('skipped')} skipped` : '';
  return `${sum('passed')} passed, ${sum('failed')} failed${skipped}`;
}
