import type { CatalogException } from '../../i18n/exception.ts';
import { otpErrors } from '../errors.ts';
import { throttleErrors } from './errors.ts';
import { type Contents, nextState, type TwoFactorState, type TwoFactorUser } from './state.ts';

const FAILURES_BEFORE_WAIT = 5;
const FIRST_WAIT = 60;
const LONGEST_WAIT = 86_400;
// The year 5138. Milliseconds passed by mistake would be stored, and lock the user out for good.
const LATEST_TIME = 1e11;

export interface TwoFactorAttempt extends TwoFactorUser {
  /** As the user typed it. */
  code: string;
  /** Unix seconds; now by default. */
  time?: number;
}

/** Store `state` in either case, before answering the user. */
export type TwoFactorResult =
  | { ok: true; state: TwoFactorState; error?: undefined; retryAfter?: undefined }
  | {
      ok: false;
      state: TwoFactorState;
      error: CatalogException;
      /** Whole seconds until a code is tested again; absent when there is no wait. */
      retryAfter?: number;
    };

/** The contents once the code is spent, or why it is refused. */
type CodeTest = (code: string, time: number) => Promise<Contents | CatalogException>;

function waitAfter(failures: number): number {
  if (failures < FAILURES_BEFORE_WAIT) return 0;
  return Math.min(FIRST_WAIT * 2 ** (failures - FAILURES_BEFORE_WAIT), LONGEST_WAIT);
}

/** Every kind of code is tested through here, so that all share one count of failures. */
export async function attemptCode(
  attempt: TwoFactorAttempt,
  contents: Contents,
  testCode: CodeTest,
): Promise<TwoFactorResult> {
  const { state, code, time = Date.now() / 1000 } = attempt;
  if (!Number.isFinite(time) || time < 0 || time > LATEST_TIME) throw otpErrors.invalid_time();
  const { failures, until } = contents.throttle ?? { failures: 0, until: 0 };
  if (state && time < until) {
    const retryAfter = Math.ceil(until - time);
    const error = throttleErrors.throttled({ count: Math.ceil(retryAfter / 60) });
    return { ok: false, state, error, retryAfter };
  }

  // A request's body can hold anything in place of a code.
  const outcome = await testCode(typeof code === 'string' ? code : '', time);
  if (!(outcome instanceof Error)) {
    return { ok: true, state: await nextState(attempt, { ...outcome, throttle: undefined }) };
  }
  const wait = waitAfter(failures + 1);
  const throttle = { failures: failures + 1, until: wait > 0 ? time + wait : 0 };
  const failed = await nextState(attempt, { ...contents, throttle });
  return { ok: false, state: failed, error: outcome, ...(wait > 0 && { retryAfter: wait }) };
}
