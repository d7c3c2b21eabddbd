import type { Account } from '../account/account.ts';
import { createCodeGenerator } from '../otp/generator.ts';
import { motpKeyText, needsPin, type OtpSettings, secretBytes } from '../otp/settings.ts';
import { logEvent } from '../vault/history/log.ts';
import type { Vault } from '../vault/vault.ts';
import { lendErrors } from './errors.ts';
import { type Loan, MOST_CODES, stepsOf } from './link.ts';

const DURATIONS = [120, 600, 3_600];
/** A link starts this much earlier, for a viewer whose clock is a little behind. */
const LEAD_SECONDS = 15;
/** A few codes are enough to test guesses at a key, so the key must be beyond guessing. */
const LEAST_KEY_BITS = 72;

/** The seconds for which this account's codes fit in a link. */
export const durationsFor = ({ period }: OtpSettings): number[] =>
  DURATIONS.filter((seconds) => (seconds + LEAD_SECONDS) / period + 2 <= MOST_CODES);

function keyBits({ type, secret, pin = '' }: OtpSettings): number {
  const bytes = secretBytes(secret);
  if (type !== 'motp') return bytes.length * 8;
  // An mOTP key is text, and is hashed together with the PIN.
  const bitsEach = /^[\da-f]+$/i.test(motpKeyText(bytes)) ? 4 : 5;
  return bytes.length * bitsEach + pin.length * Math.log2(10);
}

/** Why this account's codes cannot be lent, if they cannot. */
export function refusalOf(account: OtpSettings): ReturnType<typeof lendErrors.no_pin> | undefined {
  if (account.type === 'hotp') return lendErrors.counter_based();
  if (needsPin(account)) return lendErrors.no_pin();
  return keyBits(account) < LEAST_KEY_BITS ? lendErrors.short_key() : undefined;
}

/** The codes for `seconds` from `nowMs`. Resolves only once the history on disk tells of them. */
export async function lendCodes(
  vault: Vault,
  account: Account,
  nowMs: number,
  seconds: number,
): Promise<Loan> {
  const refusal = refusalOf(account);
  if (refusal) throw refusal;
  const { id, issuer, name, period } = account;
  const now = Math.ceil(nowMs / 1000);
  const span = { period, from: Math.max(0, now - LEAD_SECONDS), until: now + seconds };
  const generate = createCodeGenerator(account);
  const codes = await Promise.all(stepsOf(span).map((step) => generate(step)));
  await vault.change((change) => logEvent(change, 'codesShared', [id]));
  return { issuer, name, ...span, codes };
}
