import { findTOTPStep } from '../verify.ts';
import { attemptCode, type TwoFactorAttempt, type TwoFactorResult } from './attempt.ts';
import { refusals } from './errors.ts';
import { openEnabledState } from './state.ts';

/** Accepts a code from the user's authenticator, once. */
export async function verifyTwoFactor(attempt: TwoFactorAttempt): Promise<TwoFactorResult> {
  const contents = await openEnabledState(attempt);
  const { secret, lastStep, custom } = contents.active;
  return attemptCode(attempt, contents, async (otp, time) => {
    const step = await findTOTPStep({ secret, ...custom, otp, time });
    if (step === null) return refusals.invalid_code();
    if (step <= lastStep) return refusals.code_reused();
    return { ...contents, active: { ...contents.active, lastStep: step } };
  });
}
