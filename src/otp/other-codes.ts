import { createCodeGenerator } from './generator.ts';
import { refuseOtherType } from './hotp.ts';
import { secretFromKeyText } from './key-text.ts';
import { FIXED_SETTINGS, type OtpType } from './settings.ts';
import { stepAt, type TOTPOptions } from './totp.ts';

export type SteamOptions = Pick<TOTPOptions, 'secret' | 'time' | 'drift'>;

export interface YandexOptions extends SteamOptions {
  /** 4 to 16 digits. */
  pin: string;
}

export interface MOTPOptions extends YandexOptions {
  /** The key as the service shows it, usually hex, or that text's bytes. Case matters. */
  secret: string | Uint8Array;
  /** `'motp'` marks an account from `parseOtpauthLink`, whose `secret` is base32. */
  type?: OtpType;
}

function generate(type: OtpType, options: SteamOptions & { pin?: string }): Promise<string> {
  const step = stepAt({ ...options, period: FIXED_SETTINGS[type]?.period });
  return createCodeGenerator({ type, secret: options.secret, pin: options.pin })(step);
}

/** The five characters of Steam Guard. */
export async function generateSteamCode(options: SteamOptions): Promise<string> {
  refuseOtherType(options, 'steam');
  return generate('steam', options);
}

/** The six hex digits of Mobile-OTP. */
export async function generateMOTP(options: MOTPOptions): Promise<string> {
  refuseOtherType(options, 'motp');
  const { secret, type } = options;
  const isKeyText = typeof secret === 'string' && type !== 'motp';
  return generate('motp', {
    ...options,
    secret: isKeyText ? secretFromKeyText('motp', secret) : secret,
  });
}

/** The eight letters of Yandex Key. */
export async function generateYandexCode(options: YandexOptions): Promise<string> {
  refuseOtherType(options, 'yandex');
  return generate('yandex', options);
}
