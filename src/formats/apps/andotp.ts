import { type Bytes, encodeUtf8 } from '../../crypto/bytes.ts';
import { sha256 } from '../../crypto/digest.ts';
import { openGcm } from '../ciphers.ts';
import { type LooseEntry, readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import { asArray, asObject, asText } from '../json.ts';
import { LIMITS } from '../limits.ts';
import type { Reader } from '../reader.ts';
import type { ReadResult } from '../result.ts';
import type { Unlocker } from '../unlocker.ts';
import { headOf, looksRandom } from './binary.ts';
import { listPart, parsePlaintext } from './sealed-parts.ts';

const app = 'andOTP';
/** An encrypted backup has no mark, so until it opens its origin is only a guess. */
const GUESS = { app: 'andOTP (?)' };
const NONCE_BYTES = 12;
const SALT_START = 4;
const SALT_END = 16;
const SHORTEST_BACKUP = 30;

/** Compressed or encrypted files of other kinds, whose bytes look just as random. */
const OTHER_MARKS = [
  ...['\x89PNG', '\xff\xd8\xff', 'GIF8', 'RIFF', 'II*\0', 'MM\0*', '%PDF', 'OggS', 'ID3', 'wOF'],
  ...['\x1f\x8b\x08', '7z\xbc\xaf', 'Rar!', '\xfd7zXZ', 'BZh', '\x28\xb5\x2f\xfd', 'PK\x05\x06'],
  ...['SQLite format', 'bplist', '\x7fELF', '\xd0\xcf\x11\xe0', '\xac\xed\0\x05', 'ANDROID BACKUP'],
  ...['\x03\xd9\xa2\x9a', 'Salted__', 'age-encryption', '\x1a\x45\xdf\xa3'],
];

function mayBeEncrypted(bytes: Bytes): boolean {
  const head = headOf(bytes);
  // HEIC, AVIF and MP4 have theirs after a length.
  if (head.startsWith('ftyp', 4) || OTHER_MARKS.some((mark) => head.startsWith(mark))) return false;
  // A short text in another script looks random too, but ciphertext is never sound UTF-8.
  const isText = !new TextDecoder()
    .decode(bytes.subarray(0, 512), { stream: true })
    .includes('\ufffd');
  return bytes.length >= SHORTEST_BACKUP && !isText && looksRandom(bytes);
}

function labelsOf(item: Record<string, unknown>): Pick<LooseEntry, 'issuer' | 'name'> {
  const label = asText(item.label);
  // The oldest versions had a single label.
  const dash = 'issuer' in item ? -1 : label.indexOf(' - ');
  const issuer = dash < 0 ? asText(item.issuer) : label.slice(0, dash);
  const name = dash < 0 ? label : label.slice(dash + 3);
  return { issuer, name: name.startsWith(`${issuer}:`) ? name.slice(issuer.length + 1) : name };
}

function readBackup(backup: unknown, format: string): ReadResult {
  return readEntries(format, listPart(backup).map(asObject), {
    read(item) {
      // An mOTP secret is base32 of the hashed text here, just as we keep it.
      const { type, secret, algorithm, digits, period, counter, tags } = item;
      return { ...labelsOf(item), type, secret, algorithm, digits, period, counter, tags };
    },
  });
}

const open = (key: Bytes, sealed: Bytes): Promise<Bytes | undefined> =>
  openGcm(key, sealed.subarray(0, NONCE_BYTES), sealed.subarray(NONCE_BYTES));

function passwordFrom(unlocker: Unlocker): Bytes {
  try {
    return encodeUtf8(unlocker.password());
  } catch {
    throw fileErrors.password_needed(GUESS);
  }
}

async function openNewForm(bytes: Bytes, unlocker: Unlocker): Promise<Bytes | undefined> {
  const iterations = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);
  // Any other number is the start of the old form's nonce.
  if (iterations < 1 || iterations > LIMITS.pbkdf2Iterations) return undefined;
  const cost = { kdf: 'pbkdf2', hash: 'SHA-1', iterations } as const;
  const key = await unlocker.deriveKey(cost, bytes.slice(SALT_START, SALT_END));
  return open(key, bytes.subarray(SALT_END));
}

const isAccount = (item: Record<string, unknown>): boolean => 'label' in item && 'secret' in item;

/** andOTP writes no links. Another tool's list may have digits and period only there. */
const hasLink = ({ label: _, issuer: __, ...others }: Record<string, unknown>): boolean =>
  Object.values(others).some((value) => /^otpauth:/i.test(asText(value)));

export const andOtpPlainReader: Reader = {
  app,
  recognises({ json }) {
    const items = asArray(json).map(asObject);
    return items.some(isAccount) && !items.some(hasLink);
  },
  read: ({ json }) => readBackup(json, 'andotp-plain'),
};

export const andOtpReader: Reader = {
  app,
  recognises: ({ bytes, json }) => json === undefined && mayBeEncrypted(bytes),
  async read({ bytes }, unlocker) {
    const oldKey = await sha256(passwordFrom(unlocker));
    const old = await open(oldKey, bytes);
    const plaintext = old ?? (await openNewForm(bytes, unlocker));
    if (!plaintext) throw fileErrors.wrong_password_or_damaged(GUESS);
    return readBackup(parsePlaintext(plaintext), old ? 'andotp-encrypted-old' : 'andotp-encrypted');
  },
};
