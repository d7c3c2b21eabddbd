import type { Bytes } from '../crypto/bytes.ts';
import { typeErrors } from './type-errors.ts';

const SECRET_BYTES = 16;
const TYPED_BYTES = 26;
const CHECKSUM_BITS = 12;
const CHECKSUM_POLYNOMIAL = 0x18f3;

/** The last 12 bits are the remainder of all the others, divided as binary polynomials. */
function hasValidChecksum(bytes: Bytes): boolean {
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('');
  let remainder = 0;
  for (const bit of bits.slice(0, -CHECKSUM_BITS)) {
    remainder = (remainder << 1) | Number(bit);
    if (remainder >> CHECKSUM_BITS) remainder ^= CHECKSUM_POLYNOMIAL;
  }
  return remainder === Number.parseInt(bits.slice(-CHECKSUM_BITS), 2);
}

/** The 16 bytes that make codes, from a QR code's key or from the longer one that is typed. */
export function yandexSecret(bytes: Bytes): Bytes {
  if (bytes.length === SECRET_BYTES) return bytes;
  if (bytes.length !== TYPED_BYTES || !hasValidChecksum(bytes)) {
    throw typeErrors.invalid_yandex_key();
  }
  return bytes.slice(0, SECRET_BYTES);
}
