import { PbfWriter } from 'pbf';
import type { AccountDraft } from '../../account/account.ts';
import { encodeBase64 } from '../../crypto/bytes.ts';
import { randomBytes } from '../../crypto/random.ts';
import type { Message } from '../../i18n/message.ts';
import { decodeBase32 } from '../../otp/base32.ts';
import { lossTexts } from './texts.ts';

const ACCOUNTS_PER_CODE = 10;
/** Denser codes than this are hard to scan from a phone's screen. */
const BYTES_PER_CODE = 600;
const ALGORITHMS = ['', 'SHA-1', 'SHA-256', 'SHA-512'];
const DIGITS = [0, 6, 8];

function encodeAccount({
  type,
  secret,
  issuer,
  name,
  algorithm,
  digits,
  counter,
}: AccountDraft): Uint8Array {
  const writer = new PbfWriter();
  writer.writeBytesField(1, decodeBase32(secret));
  // Readers cut a name at a prefix like this, so a name that has one of its own is given another.
  const ambiguous = issuer ? name.startsWith(`${issuer}:`) : name.includes(':');
  writer.writeStringField(2, ambiguous ? `${issuer}:${name}` : name);
  writer.writeStringField(3, issuer);
  writer.writeVarintField(4, ALGORITHMS.indexOf(algorithm));
  writer.writeVarintField(5, DIGITS.indexOf(digits));
  writer.writeVarintField(6, type === 'hotp' ? 1 : 2);
  if (type === 'hotp') writer.writeVarintField(7, counter);
  return writer.finish();
}

export const googleRefuses = (account: AccountDraft, app: string): Message | undefined =>
  encodeAccount(account).length > BYTES_PER_CODE ? lossTexts.tooLong({ app }) : undefined;

function intoParts(encoded: Uint8Array[]): Uint8Array[][] {
  const parts: Uint8Array[][] = [];
  for (const account of encoded) {
    const part = parts.at(-1);
    const size = part?.reduce((sum, { length }) => sum + length, account.length) ?? 0;
    if (part && part.length < ACCOUNTS_PER_CODE && size <= BYTES_PER_CODE) part.push(account);
    else parts.push([account]);
  }
  return parts;
}

/** The text of each QR code of a Google Authenticator transfer. */
export function writeGoogleLinks(accounts: readonly AccountDraft[]): string[] {
  const batch = new DataView(randomBytes(4).buffer).getUint32(0) >>> 1;
  return intoParts(accounts.map(encodeAccount)).map((part, index, parts) => {
    const writer = new PbfWriter();
    for (const account of part) writer.writeBytesField(1, account);
    writer.writeVarintField(2, 1);
    writer.writeVarintField(3, parts.length);
    writer.writeVarintField(4, index);
    writer.writeVarintField(5, batch);
    return `otpauth-migration://offline?data=${encodeURIComponent(encodeBase64(writer.finish()))}`;
  });
}
