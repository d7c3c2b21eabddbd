import type { Bytes } from '../crypto/bytes.ts';
import { otpErrors } from './errors.ts';
import { type Algorithm, checkCounter } from './settings.ts';

// Shared, since a signer copies its input at once and a new buffer for each code is dear.
const message = new Uint8Array(8);

/** Big-endian, and good until the next call. */
function counterBytes(counter: number): Bytes {
  for (let at = 7, rest = counter; at >= 0; at--, rest = Math.floor(rest / 256))
    message[at] = rest % 256;
  return message;
}

/** Signs counters with one key, imported at the first use, and makes a code of each signature. */
export function createCounterSigner(
  secret: Bytes,
  hash: Algorithm,
  toCode: (mac: Uint8Array) => string,
): (counter: number) => Promise<string> {
  let importing: Promise<CryptoKey> | undefined;
  let key: CryptoKey | undefined;

  return async (counter) => {
    checkCounter(counter);
    try {
      // WebCrypto has no SHA-224.
      if (hash === 'SHA-224')
        return toCode((await import('./sha224.ts')).signSha224(secret, counterBytes(counter)));
      importing ??= crypto.subtle.importKey('raw', secret, { name: 'HMAC', hash }, false, ['sign']);
      key ??= await importing;
      return toCode(new Uint8Array(await crypto.subtle.sign('HMAC', key, counterBytes(counter))));
    } catch (cause) {
      importing = undefined;
      throw otpErrors.hmac_failed({}, { cause });
    }
  };
}

/** Where the dynamic truncation of RFC 4226, section 5.3, starts to read. */
export const truncationOffset = (mac: Uint8Array): number => (mac.at(-1) as number) & 0xf;

export function truncate(mac: Uint8Array): number {
  const start = truncationOffset(mac);
  let value = 0;
  for (let at = start; at < start + 4; at++) value = (value << 8) | (mac[at] as number);
  return value & 0x7fffffff;
}
