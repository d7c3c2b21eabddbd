import type { Reader } from '../reader.ts';
import { unreadErrors } from './errors.ts';
import { mayBeCipherBlocks, openByPhrase } from './phrase-cipher.ts';

/** What wraps a backup, and a single account. The user's password guards a layer further in. */
const OUTER_PHRASES = ['Authenticator', 'OTPAuth'];

/** Only names the file, which would otherwise be taken for andOTP's and asked a password for. */
export const otpAuthReader: Reader = {
  app: 'OTP Auth',
  async recognises({ bytes }) {
    if (!mayBeCipherBlocks(bytes)) return false;
    for (const phrase of OUTER_PHRASES)
      if (await openByPhrase(phrase, bytes, /^bplist/)) return true;
    return false;
  },
  read() {
    throw unreadErrors.otp_auth();
  },
};
