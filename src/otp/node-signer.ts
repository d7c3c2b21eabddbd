// Takes the place of web-signer.ts in Node, where each WebCrypto call is a trip to another thread.
import { createHmac } from 'node:crypto';
import type { Bytes } from '../crypto/bytes.ts';
import { hashErrors } from './errors.ts';
import { counterBytes } from './hmac.ts';
import { type Algorithm, checkCounter } from './settings.ts';

const NODE_NAMES: Readonly<Record<Algorithm, string>> = {
  'SHA-1': 'sha1',
  'SHA-224': 'sha224',
  'SHA-256': 'sha256',
  'SHA-384': 'sha384',
  'SHA-512': 'sha512',
};

/** Signs counters with one key, and makes a code of each signature. */
export function createCounterSigner(
  secret: Bytes,
  hash: Algorithm,
  toCode: (mac: Uint8Array) => string,
): (counter: number) => Promise<string> {
  return async (counter) => {
    checkCounter(counter);
    try {
      return toCode(createHmac(NODE_NAMES[hash], secret).update(counterBytes(counter)).digest());
    } catch (cause) {
      throw hashErrors.hmac_failed({}, { cause });
    }
  };
}
