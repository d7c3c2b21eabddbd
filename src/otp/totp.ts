import { otpErrors } from './errors.ts';
import { type CodeOptions, createHotpGenerator, refuseOtherType } from './hotp.ts';
import {
  checkPeriod,
  DEFAULT_TIME_STEP_SECONDS,
  FIXED_SETTINGS,
  type OtpType,
} from './settings.ts';

export interface TOTPOptions extends CodeOptions {
  /** Unix seconds; now by default. */
  time?: number;
  /** Seconds that a code lasts; 30 by default. */
  period?: number;
  /** Whole steps to shift by, either way. */
  drift?: number;
}

/** The year 5138. A greater time is one in milliseconds. */
const LATEST_TIME = 1e11;

/** How many whole periods have passed since 1970. */
export function timeStep(unixSeconds: number, period: number): number {
  if (!Number.isFinite(unixSeconds) || unixSeconds < 0 || unixSeconds > LATEST_TIME) {
    throw otpErrors.invalid_time();
  }
  return Math.floor(unixSeconds / checkPeriod(period));
}

/** The step that the options name, drift included. */
export function stepAt(options: Pick<TOTPOptions, 'time' | 'period' | 'drift'>): number {
  const { time = Date.now() / 1000, period = DEFAULT_TIME_STEP_SECONDS, drift = 0 } = options;
  if (!Number.isSafeInteger(drift)) throw otpErrors.invalid_drift();
  const step = timeStep(time, period) + drift;
  if (step < 0 || !Number.isSafeInteger(step)) throw otpErrors.invalid_time();
  return step;
}

/** Whole seconds until the code changes: from the period down to 1. A parsed link fits. */
export function secondsLeft(
  options: Pick<TOTPOptions, 'time' | 'period'> & { type?: OtpType } = {},
): number {
  const {
    type = 'totp',
    time = Date.now() / 1000,
    period: given = DEFAULT_TIME_STEP_SECONDS,
  } = options;
  if (type === 'hotp') throw otpErrors.wrong_type();
  const period = FIXED_SETTINGS[type]?.period ?? given;
  return Math.ceil((timeStep(time, period) + 1) * period - time);
}

/** The RFC 6238 code for a time, padded with zeros. */
export async function generateTOTP(options: TOTPOptions): Promise<string> {
  refuseOtherType(options, 'totp');
  return createHotpGenerator(options)(stepAt(options));
}
