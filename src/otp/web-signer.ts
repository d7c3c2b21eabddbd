// The build points the library's imports of this module at `#signer`, which package.json resolves
// to node-signer.ts in Node. The app is built from the source, and so has only this one.
import type { Bytes } from '../crypto/bytes.ts';
import { hashErrors } from './errors.ts';
import { counterBytes } from './hmac.ts';
import { type Algorithm, checkCounter } from './settings.ts';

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
      throw hashErrors.hmac_failed({}, { cause });
    }
  };
}
