import { compactText } from './base32.ts';
import { equalInConstantTime } from './constant-time.ts';
import {
  type CodeOptions,
  createHotpGenerator,
  type HOTPOptions,
  refuseOtherType,
} from './hotp.ts';
import { checkCounter, checkPeriod, isWholeBetween } from './settings.ts';
import { toolkitErrors } from './toolkit-errors.ts';
import { stepAt, type TOTPOptions } from './totp.ts';

/** Each step of a window is one more code that a guess can hit. */
const MAX_WINDOW = 100;

export interface VerifyHOTPOptions extends HOTPOptions {
  /** What the user typed; spaces are ignored. */
  otp: string;
  /** How many counters to look ahead: 0 (the default) to 100. */
  window?: number;
}

export interface VerifyTOTPOptions extends TOTPOptions {
  /** What the user typed; spaces are ignored. */
  otp: string;
  /** How many steps to accept either way: 0 to 100; 1 by default. */
  window?: number;
  /** Replaces `window`: accepts any code that is current within this much of `time`. */
  toleranceMs?: number;
}

function checkWindow(window: number): number {
  if (!isWholeBetween(window, 0, MAX_WINDOW)) {
    throw toolkitErrors.invalid_window({ maximum: MAX_WINDOW });
  }
  return window;
}

/**
 * The nearest match wins, and of two as near, the earlier. A wrong code is compared with every
 * step, each in constant time, so only someone who has a right code can learn from the time taken.
 */
async function findNearest(
  options: CodeOptions & { otp: string; code?: unknown; token?: unknown },
  centre: number,
  [behind, ahead]: [number, number],
): Promise<number | null> {
  const generate = createHotpGenerator(options);
  // `code` is the service's name for it and `token` other libraries'. JavaScript does not catch the slip.
  const typed = options.otp ?? options.code ?? options.token;
  const otp = typeof typed === 'string' ? compactText(typed) : '';
  const furthest = Math.max(behind, ahead);
  // 0, -1, 1, -2, 2 and so on.
  for (let offset = 0; offset >= -furthest; offset = offset < 0 ? -offset : -offset - 1) {
    const step = centre + offset;
    if (offset < -behind || offset > ahead || step < 0 || step > Number.MAX_SAFE_INTEGER) continue;
    if (equalInConstantTime(await generate(step), otp)) return step;
  }
  return null;
}

/** How many steps behind and ahead are accepted. */
function allowance(options: VerifyTOTPOptions, time: number): [number, number] {
  const { toleranceMs, window = 1 } = options;
  checkWindow(window);
  if (toleranceMs === undefined) return [window, window];
  const period = checkPeriod(options.period);
  const periodMs = period * 1000;
  const maximum = MAX_WINDOW * periodMs;
  if (!isWholeBetween(toleranceMs, 0, maximum)) throw toolkitErrors.invalid_tolerance({ maximum });
  // Rounded, as a fraction of a second is rarely exact in binary.
  const elapsedMs = Math.min(Math.round((time % period) * 1000), periodMs - 1);
  return [
    Math.ceil((toleranceMs - elapsedMs) / periodMs),
    Math.floor((toleranceMs + elapsedMs) / periodMs),
  ];
}

/** The counter whose code is `otp`, or null. Store one more than it, to spend the code. */
export async function findHOTPCounter(options: VerifyHOTPOptions): Promise<number | null> {
  refuseOtherType(options, 'hotp');
  const { counter, window = 0 } = options;
  return findNearest(options, checkCounter(counter), [0, checkWindow(window)]);
}

/** The time step, counted from 1970, whose code is `otp`, or null. */
export async function findTOTPStep(options: VerifyTOTPOptions): Promise<number | null> {
  refuseOtherType(options, 'totp');
  const { time = Date.now() / 1000, period, drift } = options;
  return findNearest(options, stepAt({ time, period, drift }), allowance(options, time));
}

/** Whether `otp` is the code for the counter, or for one of the next `window`. */
export async function verifyHOTP(options: VerifyHOTPOptions): Promise<boolean> {
  return (await findHOTPCounter(options)) !== null;
}

/** Whether `otp` is the code for the time, give or take `window` steps. */
export async function verifyTOTP(options: VerifyTOTPOptions): Promise<boolean> {
  return (await findTOTPStep(options)) !== null;
}
