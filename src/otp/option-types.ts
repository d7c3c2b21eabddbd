// The exported option types keep to one spelling of the algorithm, so that a caller can read it
// back. The functions take the other spellings too.
import type * as link from './build-link.ts';
import type * as hotp from './hotp.ts';
import type { Algorithm } from './settings.ts';
import type * as totp from './totp.ts';
import type * as verify from './verify.ts';

type Spelt<Options> = Omit<Options, 'algorithm'> & { algorithm?: Algorithm | 'MD5' };

export type HOTPOptions = Spelt<hotp.HOTPOptions>;
export type TOTPOptions = Spelt<totp.TOTPOptions>;
export type VerifyHOTPOptions = Spelt<verify.VerifyHOTPOptions>;
export type VerifyTOTPOptions = Spelt<verify.VerifyTOTPOptions>;
export type LinkOptions = Spelt<link.LinkOptions>;
