import { compactKey } from '../otp/base32.ts';
import { normaliseSettings, type OtpAccount } from '../otp/settings.ts';
import { textErrors } from './errors.ts';

/** 80 bits, the least that services hand out. Anything shorter is a word or part of a key. */
const MIN_KEY_LENGTH = 16;

/** Letters alone are valid base32 too, but a key comes in groups of one size. */
function looksLikeProse(text: string): boolean {
  const wordLengths = text.split(/\s+/).map((word) => word.length);
  const lastLength = wordLengths.pop() ?? 0;
  const [groupLength = lastLength] = wordLengths;
  const uneven = lastLength > groupLength || wordLengths.some((length) => length !== groupLength);
  // Words beside a key, as in "Setup key ABCD…", would change every code.
  const mixedCase = /[a-z]/.test(text) && /[A-Z]/.test(text);
  const besideWholeKey =
    wordLengths.length > 0 && Math.max(groupLength, lastLength) >= MIN_KEY_LENGTH;
  const startsWithWord =
    /^[A-Z][a-z]{2,}\s[^a-z]+$/.test(text) || groupLength < (wordLengths[1] ?? 0);
  return besideWholeKey || startsWithWord || (uneven && (mixedCase || !/\d/.test(text)));
}

/** Whether text that nobody announced as a key is one: unbroken capitals and digits, mixed. */
export function isUnmistakableKey(text: string): boolean {
  return /^[A-Z2-7]{16,}=*$/.test(text) && /[A-Z]/.test(text) && /\d/.test(text);
}

/** Reads a typed key as an account with the usual settings and no label. */
export function readSetupKey(text: string): OtpAccount {
  const key = compactKey(text);
  if (/^\d{5,10}$/.test(key)) throw textErrors.one_time_code();
  // One stray sign is a slip, worth pointing at; more make it some other text.
  const strayCount = key.replace(/[a-z\d]/gi, '').length;
  const isShort = key.length < MIN_KEY_LENGTH;
  if (strayCount > (isShort ? 0 : 1) || looksLikeProse(text)) throw textErrors.unrecognised();
  if (isShort && /^[a-z2-7]*$/i.test(key)) {
    throw textErrors.key_too_short({ minimum: MIN_KEY_LENGTH });
  }
  return { ...normaliseSettings({ secret: key }), issuer: '', name: '' };
}
