import { md5 } from '@noble/hashes/legacy.js';
import { type Bytes, concatBytes, decodeBase64, encodeUtf8 } from '../../crypto/bytes.ts';
import { openCbc } from '../ciphers.ts';
import { asText } from '../json.ts';

/** "Salted__" in base64, as far as the salt leaves it alone. */
export const isSalted = (value: unknown): boolean => asText(value).startsWith('U2FsdGVkX1');

/** Opens what `openssl enc -aes-256-cbc -md md5 -a` writes. It has no tag: check what comes out. */
export async function openSalted(value: unknown, passphrase: string): Promise<Bytes | undefined> {
  if (!isSalted(value)) return undefined;
  let sealed: Bytes;
  try {
    sealed = decodeBase64(asText(value));
  } catch {
    return undefined;
  }
  const seed = concatBytes(encodeUtf8(passphrase), sealed.subarray(8, 16));
  const first = md5(seed);
  const second = md5(concatBytes(first, seed));
  const iv = md5(concatBytes(second, seed)) as Bytes;
  return openCbc(concatBytes(first, second), iv, sealed.subarray(16));
}
