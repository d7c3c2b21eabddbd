import { wholeNumber } from '../../../otp/base32.ts';
import {
  DEFAULT_SETTINGS,
  FIXED_SETTINGS,
  normaliseSettings,
  type OtpAccount,
} from '../../../otp/settings.ts';

/** An account while it is being typed: its numbers are still text. */
export type AccountFormValues = Omit<OtpAccount, 'secret' | 'period' | 'counter' | 'pin'> & {
  period: string;
  counter: string;
  pin: string;
};

export function toFormValues(account: Omit<OtpAccount, 'secret'>): AccountFormValues {
  const { issuer, name, type, pin = '' } = account;
  const { algorithm, digits, period, counter } = FIXED_SETTINGS[type] ? DEFAULT_SETTINGS : account;
  return {
    issuer,
    name,
    type,
    algorithm,
    digits,
    period: String(period),
    counter: String(counter),
    pin,
  };
}

export const BLANK_FORM = toFormValues({ ...DEFAULT_SETTINGS, issuer: '', name: '' });

/** Throws a catalogued error that names the member at fault. */
export function fromFormValues(values: AccountFormValues, secret: string): OtpAccount {
  const { issuer, name, period, counter, pin, ...choices } = values;
  const numbers = { period: wholeNumber(period), counter: wholeNumber(counter) };
  const settings = normaliseSettings({
    ...choices,
    ...numbers,
    secret,
    pin: pin.trim() || undefined,
  });
  return { issuer: issuer.trim(), name: name.trim(), ...settings };
}
