import { decodeBase64, encodeBase64, encodeUtf8 } from '../../crypto/bytes.ts';
import { randomBytes } from '../../crypto/random.ts';
import { KEY_LENGTH } from '../../crypto/seal.ts';
import { compactKey } from '../base32.ts';
import { equalInConstantTime } from '../constant-time.ts';
import { attemptCode, type TwoFactorAttempt, type TwoFactorResult } from './attempt.ts';
import { refusals } from './errors.ts';
import { nextState, openEnabledState, type TwoFactorState, type TwoFactorUser } from './state.ts';

// Crockford's base32: no i, l or o to take for a digit.
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';
const GROUP_LENGTH = 5;
const CODE_COUNT = 10;

const randomGroup = (): string =>
  Array.from(randomBytes(GROUP_LENGTH), (byte) => ALPHABET[byte % ALPHABET.length]).join('');

async function hashCode(key: string, userId: string, code: string): Promise<string> {
  const plain = compactKey(code).toLowerCase().replace(/[il]/g, '1').replaceAll('o', '0');
  const hmac = { name: 'HMAC', hash: 'SHA-256' };
  const hmacKey = await crypto.subtle.importKey('raw', decodeBase64(key), hmac, false, ['sign']);
  const message = encodeUtf8(JSON.stringify([userId, plain]));
  return encodeBase64(new Uint8Array(await crypto.subtle.sign(hmac, hmacKey, message)));
}

/** Ten codes to show the user now, in place of any earlier ones. The state keeps only hashes. */
export async function createBackupCodes(
  user: TwoFactorUser,
): Promise<{ state: TwoFactorState; codes: string[] }> {
  const contents = await openEnabledState(user);
  const codes = Array.from({ length: CODE_COUNT }, () => `${randomGroup()}-${randomGroup()}`);
  // A key of their own, sealed with them, lets the hashes outlive a change of service key.
  const key = encodeBase64(randomBytes(KEY_LENGTH));
  const hashes = await Promise.all(codes.map((code) => hashCode(key, user.userId, code)));
  return { state: await nextState(user, { ...contents, backup: { key, hashes } }), codes };
}

/** Accepts a backup code, once, whatever its case, spaces and dashes. */
export async function redeemBackupCode(attempt: TwoFactorAttempt): Promise<TwoFactorResult> {
  const contents = await openEnabledState(attempt);
  const { backup } = contents;
  return attemptCode(attempt, contents, async (code) => {
    if (!backup) return refusals.invalid_code();
    const typed = await hashCode(backup.key, attempt.userId, code);
    const hashes = backup.hashes.filter((hash) => !equalInConstantTime(hash, typed));
    if (hashes.length === backup.hashes.length) return refusals.invalid_code();
    return { ...contents, backup: { ...backup, hashes } };
  });
}
