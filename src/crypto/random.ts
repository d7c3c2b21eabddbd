import { type Bytes, encodeHex } from './bytes.ts';

export const randomBytes = (length: number): Bytes =>
  crypto.getRandomValues(new Uint8Array(length));

/** A random id in lower-case hex. */
export const randomId = (byteLength = 16): string => encodeHex(randomBytes(byteLength));
