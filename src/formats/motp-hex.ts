import { decodeHex } from '../crypto/bytes.ts';
import { encodeBase32 } from '../otp/base32.ts';
import { keyTextOf } from '../otp/key-text.ts';
import type { OtpSettings } from '../otp/settings.ts';

/** An mOTP secret as Aegis keeps it: the key text read as hex. Only lower-case hex survives that. */
export function hexMotpSecret(settings: OtpSettings): string | undefined {
  const text = keyTextOf(settings);
  if (!/^(?:[\da-f]{2})+$/.test(text)) return undefined;
  return encodeBase32(decodeHex(text));
}
