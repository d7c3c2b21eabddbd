import { otpErrors } from './errors.ts';
import {
  type Algorithm,
  checkAlgorithm,
  checkCounter,
  checkDigits,
  secretBytes,
} from './settings.ts';

export interface CodeOptions {
  /** Base32 text, or the bytes themselves. */
  secret: string | Uint8Array;
  /** 5 to 10; 6 by default. */
  digits?: number;
  /** `'SHA-1'` by default. */
  algorithm?: Algorithm;
}

export interface HOTPOptions extends CodeOptions {
  counter: number;
}

/** The dynamic truncation of RFC 4226, section 5.3. */
function truncate(mac: DataView): number {
  return mac.getUint32(mac.getUint8(mac.byteLength - 1) & 0xf) & 0x7fffffff;
}

/** Checks the options at once, and imports the key at the first code. */
export function createHotpGenerator(options: CodeOptions): (counter: number) => Promise<string> {
  const secret = secretBytes(options.secret);
  const digits = checkDigits(options.digits);
  const hmac = { name: 'HMAC', hash: checkAlgorithm(options.algorithm) };
  let key: Promise<CryptoKey> | undefined;

  return async (counter) => {
    const message = new DataView(new ArrayBuffer(8));
    message.setBigUint64(0, BigInt(checkCounter(counter)));
    try {
      key ??= crypto.subtle.importKey('raw', secret, hmac, false, ['sign']);
      const mac = new DataView(await crypto.subtle.sign('HMAC', await key, message));
      return String(truncate(mac) % 10 ** digits).padStart(digits, '0');
    } catch (cause) {
      key = undefined;
      throw otpErrors.hmac_failed({}, { cause });
    }
  };
}

/** The RFC 4226 code for a counter, padded with zeros. */
export async function generateHOTP(options: HOTPOptions): Promise<string> {
  return createHotpGenerator(options)(options.counter);
}
