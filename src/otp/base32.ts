import type { Bytes } from '../crypto/bytes.ts';
import { otpErrors } from './errors.ts';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const NOT_BASE32 = /[^A-Za-z2-7]/;

/** Not a wider array or a `DataView`, whose elements are not its bytes. */
export const isBytes = (value: Uint8Array): boolean =>
  ArrayBuffer.isView(value) && value.BYTES_PER_ELEMENT === 1;

const FULL_WIDTH_OFFSET = 0xfee0;

/** Undoes full-width characters, and Arabic-Indic and Persian digits, whose last four bits are their value. */
export const inPlainDigits = (text: string): string =>
  text.replace(/[\u0660-\u0669\u06f0-\u06f9\uff01-\uff5e]/g, (character) => {
    const code = character.charCodeAt(0);
    return code > FULL_WIDTH_OFFSET
      ? String.fromCharCode(code - FULL_WIDTH_OFFSET)
      : `${code & 15}`;
  });

/** NaN for anything but digits, where Number() alone would read "" as 0 and "1e3" as 1000. */
export function wholeNumber(typed: string): number {
  const text = inPlainDigits(typed);
  return /^\s*\d+\s*$/.test(text) ? Number(text) : Number.NaN;
}

/** Also undoes a PDF's ligatures. Not for numbers, as it makes a digit of a footnote's mark. */
const inPlainCharacters = (text: string): string => inPlainDigits(text.normalize('NFKC'));

/** Typed or copied text in plain characters, without spaces and invisible marks. */
export const compactText = (text: string): string =>
  inPlainCharacters(text).replace(/[\s\p{Cf}]/gu, '');

/** Also without the dashes that group a key or a code. */
export const withoutSeparators = (text: string): string =>
  compactText(text).replace(/[\p{Pd}\u2212]/gu, '');

/** Drops what typing and copying add to a key: separators, and padding at its end. */
export function compactKey(text: string): string {
  const compact = withoutSeparators(text);
  let end = compact.length;
  while (compact[end - 1] === '=') end--;
  return compact.slice(0, end);
}

/** Decodes base32 in any case, spacing and length. An incomplete last byte is dropped. */
export function decodeBase32(text: string): Bytes {
  if (typeof text !== 'string') throw otpErrors.invalid_secret();
  const compact = NOT_BASE32.test(text) ? compactKey(text) : text;
  const badIndex = compact.search(NOT_BASE32);
  if (badIndex >= 0) throw otpErrors.invalid_base32({ position: badIndex + 1 });

  const bytes = new Uint8Array(Math.floor((compact.length * 5) / 8));
  let buffer = 0;
  let bits = 0;
  let length = 0;
  for (let at = 0; at < compact.length; at++) {
    const code = compact.charCodeAt(at);
    // A letter's last five bits count from 1 in either case, and "2", which is 50, stands for 26.
    buffer = (buffer << 5) | (code > 64 ? (code & 31) - 1 : code - 24);
    bits += 5;
    if (bits >= 8) {
      bits -= 8;
      bytes[length++] = buffer >>> bits;
    }
  }
  return bytes;
}

/** Encodes to canonical base32: upper case, without padding. */
export function encodeBase32(bytes: Uint8Array): string {
  // Text would otherwise come out as a key of zeros.
  if (!isBytes(bytes)) throw otpErrors.invalid_secret();
  let text = '';
  let buffer = 0;
  let bits = 0;
  for (const byte of bytes) {
    buffer = (buffer << 8) | byte;
    for (bits += 8; bits >= 5; bits -= 5) text += ALPHABET[(buffer >>> (bits - 5)) & 31];
  }
  return bits > 0 ? text + ALPHABET[(buffer << (5 - bits)) & 31] : text;
}
