import type { Bytes } from '../crypto/bytes.ts';
import { decodeBase32, encodeBase32 } from './base32.ts';
import { otpErrors } from './errors.ts';

export const OTP_TYPES = ['totp', 'hotp'] as const;
export type OtpType = (typeof OTP_TYPES)[number];

export const ALGORITHMS = ['SHA-1', 'SHA-256', 'SHA-512'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export const MIN_DIGITS = 5;
export const MAX_DIGITS = 10;
export const MAX_PERIOD = 86_400;

/** Everything that decides an account's codes. */
export interface OtpSettings {
  type: OtpType;
  /** Canonical base32. */
  secret: string;
  algorithm: Algorithm;
  digits: number;
  /** In seconds. */
  period: number;
  /** The next unused counter; 0 unless the type is `hotp`. */
  counter: number;
}

export interface OtpAccount extends OtpSettings {
  issuer: string;
  name: string;
}

export const DEFAULT_SETTINGS: Readonly<Omit<OtpSettings, 'secret'>> = {
  type: 'totp',
  algorithm: 'SHA-1',
  digits: 6,
  period: 30,
  counter: 0,
};

const isWholeBetween = (value: number, min: number, max: number): boolean =>
  Number.isInteger(value) && value >= min && value <= max;

export function secretBytes(secret: string | Uint8Array): Bytes {
  const bytes = typeof secret === 'string' ? decodeBase32(secret) : secret;
  if (!ArrayBuffer.isView(bytes) || bytes.byteLength === 0) throw otpErrors.invalid_secret();
  return new Uint8Array(bytes);
}

export function checkAlgorithm(algorithm: Algorithm = DEFAULT_SETTINGS.algorithm): Algorithm {
  if (!ALGORITHMS.includes(algorithm)) throw otpErrors.invalid_algorithm();
  return algorithm;
}

export function checkDigits(digits: number = DEFAULT_SETTINGS.digits): number {
  if (!isWholeBetween(digits, MIN_DIGITS, MAX_DIGITS)) throw otpErrors.invalid_digits();
  return digits;
}

export function checkPeriod(period: number = DEFAULT_SETTINGS.period): number {
  if (!isWholeBetween(period, 1, MAX_PERIOD)) throw otpErrors.invalid_period();
  return period;
}

export function checkCounter(counter: number): number {
  if (!isWholeBetween(counter, 0, Number.MAX_SAFE_INTEGER)) throw otpErrors.invalid_counter();
  return counter;
}

/** Checks settings and gives them their one spelling, so that equal codes mean equal settings. */
export function normaliseSettings(input: Partial<OtpSettings> & { secret: string }): OtpSettings {
  const { type = DEFAULT_SETTINGS.type, counter = DEFAULT_SETTINGS.counter } = input;
  if (!OTP_TYPES.includes(type)) throw otpErrors.invalid_type();
  return {
    type,
    secret: encodeBase32(secretBytes(input.secret)),
    algorithm: checkAlgorithm(input.algorithm),
    digits: checkDigits(input.digits),
    period: type === 'hotp' ? DEFAULT_SETTINGS.period : checkPeriod(input.period),
    counter: type === 'hotp' ? checkCounter(counter) : DEFAULT_SETTINGS.counter,
  };
}
