import type { Bytes } from '../crypto/bytes.ts';
import { compactText, decodeBase32, encodeBase32, isBytes } from './base32.ts';
import { otpErrors } from './errors.ts';
import { typeErrors } from './type-errors.ts';
import { yandexSecret } from './yandex-secret.ts';

export const OTP_TYPES = ['totp', 'hotp', 'steam', 'motp', 'yandex'] as const;
export type OtpType = (typeof OTP_TYPES)[number];

export const ALGORITHMS = ['SHA-1', 'SHA-224', 'SHA-256', 'SHA-384', 'SHA-512'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

type WithoutDash<Name> = Name extends `SHA-${infer Size}` ? `SHA${Size}` : never;
/** What a caller may write. Results always have an `Algorithm`. */
export type AlgorithmSpelling =
  Algorithm | WithoutDash<Algorithm> | Lowercase<Algorithm | WithoutDash<Algorithm>>;

export const DEFAULT_TIME_STEP_SECONDS = 30;

const MIN_DIGITS = 5;
const MAX_DIGITS = 10;
const MAX_PERIOD = 86_400;

/** Everything that decides an account's codes. */
export interface OtpSettings {
  type: OtpType;
  /** Canonical base32; for `motp`, of the text that is hashed. */
  secret: string;
  /** `'MD5'` for `motp` alone. */
  algorithm: Algorithm | 'MD5';
  digits: number;
  /** In seconds. */
  period: number;
  /** The next unused counter; 0 unless the type is `hotp`. */
  counter: number;
  /** For `motp` and `yandex` alone, which make no code without it. */
  pin?: string;
}

export interface OtpAccount extends OtpSettings {
  issuer: string;
  name: string;
}

export const DEFAULT_SETTINGS: Readonly<Omit<OtpSettings, 'secret'>> = {
  type: 'totp',
  algorithm: 'SHA-1',
  digits: 6,
  period: DEFAULT_TIME_STEP_SECONDS,
  counter: 0,
};

type FixedSettings = Pick<OtpSettings, 'algorithm' | 'digits' | 'period'>;

/** What these types always use, whatever a link or a file says. */
export const FIXED_SETTINGS: Readonly<Partial<Record<OtpType, FixedSettings>>> = {
  steam: { algorithm: 'SHA-1', digits: 5, period: 30 },
  motp: { algorithm: 'MD5', digits: 6, period: 10 },
  yandex: { algorithm: 'SHA-256', digits: 8, period: 30 },
};

export const isWholeBetween = (value: number, min: number, max: number): boolean =>
  Number.isInteger(value) && value >= min && value <= max;

export function secretBytes(secret: string | Uint8Array): Bytes {
  const bytes = typeof secret === 'string' ? decodeBase32(secret) : secret;
  if (!isBytes(bytes) || bytes.length === 0) throw otpErrors.invalid_secret();
  // The caller's own bytes are copied, as they could change before they are used.
  return bytes === secret ? new Uint8Array(bytes) : (bytes as Bytes);
}

export function checkAlgorithm(algorithm: string = DEFAULT_SETTINGS.algorithm): Algorithm {
  if (ALGORITHMS.includes(algorithm as Algorithm)) return algorithm as Algorithm;
  const respelt = typeof algorithm === 'string' && algorithm.replace(/^sha-?/i, 'SHA-');
  if (!ALGORITHMS.includes(respelt as Algorithm)) throw otpErrors.invalid_algorithm();
  return respelt as Algorithm;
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

export const usesPin = (type: OtpType | undefined): boolean => type === 'motp' || type === 'yandex';

/** Whether the account still lacks the PIN that its type asks for. */
export function needsPin(account: Partial<Pick<OtpSettings, 'type' | 'pin'>>): boolean {
  return usesPin(account.type) && (account.pin ?? '') === '';
}

function checkPin(pin: unknown): string {
  const compact = typeof pin === 'string' ? compactText(pin) : '';
  if (!/^\d{4,16}$/.test(compact)) throw typeErrors.invalid_pin();
  return compact;
}

/** The text that mOTP hashes. Bytes that are no text were meant for another type. */
export function motpKeyText(secret: Uint8Array): string {
  const text = Array.from(secret, (byte) => String.fromCharCode(byte)).join('');
  if (!/^[!-~]+$/.test(text)) throw typeErrors.invalid_motp_key();
  return text;
}

/** Canonical base32 with no bits left over. */
const WHOLE_BLOCKS = /^(?:[A-Z2-7]{8}){1,32}$/;

export function canonicalSecret(type: OtpType, secret: string | Uint8Array): string {
  // Stored secrets are checked again at each unlock, and most need no decoding for that.
  if (!usesPin(type) && typeof secret === 'string' && WHOLE_BLOCKS.test(secret)) return secret;
  const bytes = secretBytes(secret);
  if (type === 'motp') motpKeyText(bytes);
  return encodeBase32(type === 'yandex' ? yandexSecret(bytes) : bytes);
}

export type SettingsInput = Partial<Omit<OtpSettings, 'secret' | 'algorithm'>> & {
  secret: string | Uint8Array;
  algorithm?: AlgorithmSpelling | 'MD5';
};

/** Like `normaliseSettings`, but lets the PIN be absent, as it is from most links. */
export function normaliseDraft(input: SettingsInput): OtpSettings {
  const { type = DEFAULT_SETTINGS.type, counter = DEFAULT_SETTINGS.counter } = input;
  if (!OTP_TYPES.includes(type)) throw typeErrors.invalid_type();
  const fixed = FIXED_SETTINGS[type];
  const settings: OtpSettings = {
    type,
    secret: canonicalSecret(type, input.secret),
    algorithm: fixed?.algorithm ?? checkAlgorithm(input.algorithm),
    digits: fixed?.digits ?? checkDigits(input.digits),
    period:
      fixed?.period ?? (type === 'hotp' ? DEFAULT_SETTINGS.period : checkPeriod(input.period)),
    counter: type === 'hotp' ? checkCounter(counter) : DEFAULT_SETTINGS.counter,
  };
  if (usesPin(type) && !needsPin(input)) settings.pin = checkPin(input.pin);
  return settings;
}

/** Checks settings and gives them their one spelling, so that equal codes mean equal settings. */
export function normaliseSettings(input: SettingsInput): OtpSettings {
  const settings = normaliseDraft(input);
  if (needsPin(settings)) throw typeErrors.missing_pin();
  return settings;
}
