import type { Bytes } from '../crypto/bytes.ts';
import { otpErrors } from './errors.ts';
import { type Algorithm, checkCounter } from './settings.ts';

/** Signs counters with one key, imported at the first use. */
export function createCounterSigner(
  secret: Bytes,
  hash: Algorithm,
): (counter: number) => Promise<DataView> {
  let key: Promise<CryptoKey> | undefined;

  return async (counter) => {
    const message = new Uint8Array(8);
    new DataView(message.buffer).setBigUint64(0, BigInt(checkCounter(counter)));
    try {
      // WebCrypto has no SHA-224.
      if (hash === 'SHA-224') return (await import('./sha224.ts')).signSha224(secret, message);
      key ??= crypto.subtle.importKey('raw', secret, { name: 'HMAC', hash }, false, ['sign']);
      return new DataView(await crypto.subtle.sign('HMAC', await key, message));
    } catch (cause) {
      key = undefined;
      throw otpErrors.hmac_failed({}, { cause });
    }
  };
}

/** Where the dynamic truncation of RFC 4226, section 5.3, starts to read. */
export const truncationOffset = (mac: DataView): number => mac.getUint8(mac.byteLength - 1) & 0xf;

export const truncate = (mac: DataView): number =>
  mac.getUint32(truncationOffset(mac)) & 0x7fffffff;
