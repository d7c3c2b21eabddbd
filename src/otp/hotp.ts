import { otpErrors } from './errors.ts';
import { truncate } from './hmac.ts';
import {
  type AlgorithmSpelling,
  checkAlgorithm,
  checkDigits,
  type OtpType,
  secretBytes,
} from './settings.ts';
import { createCounterSigner } from './web-signer.ts';

export interface CodeOptions {
  /** Base32 text, or the bytes themselves. */
  secret: string | Uint8Array;
  /** 5 to 10; 6 by default. */
  digits?: number;
  /** `'SHA-1'` by default, also spelt `'SHA1'` or `'sha1'`. `'MD5'` is refused: it is listed so that a parsed link fits. */
  algorithm?: AlgorithmSpelling | 'MD5';
}

export interface HOTPOptions extends CodeOptions {
  counter: number;
}

/** Makes the code for a counter or a time step. */
export type CodeGenerator = (step: number) => Promise<string>;

/** A parsed link fits any options by its shape, but one of another type would give wrong codes. */
export function refuseOtherType(options: object, expected: OtpType): void {
  if (((options as { type?: string }).type ?? expected) !== expected) throw otpErrors.wrong_type();
}

/** Checks the options at once, and imports the key at the first code. */
export function createHotpGenerator(options: CodeOptions): CodeGenerator {
  const secret = secretBytes(options.secret);
  const algorithm = checkAlgorithm(options.algorithm);
  const digits = checkDigits(options.digits);
  return createCounterSigner(secret, algorithm, (mac) =>
    String(truncate(mac)).slice(-digits).padStart(digits, '0'),
  );
}

/** The RFC 4226 code for a counter, padded with zeros. */
export async function generateHOTP(options: HOTPOptions): Promise<string> {
  refuseOtherType(options, 'hotp');
  return createHotpGenerator(options)(options.counter);
}
