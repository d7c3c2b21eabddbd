import { decodeBase64, encodeBase64, encodeHex, encodeUtf8 } from '../../crypto/bytes.ts';
import { fileErrors } from '../errors.ts';
import { asObject, asText, parseJson } from '../json.ts';
import type { Unlocker } from '../unlocker.ts';
import { isSalted, openSalted } from './openssl-salted.ts';

export const app = 'Authenticator Extension';
const COST = { kdf: 'argon2id', memoryKiB: 19_456, passes: 2, lanes: 1 } as const;
/** Each costs a derivation; a file has one for each password its browsers were synced with. */
const MOST_KEYS = 16;
const ENCODED_HASH = /^\$argon2id\$v=19\$m=(\d+),t=(\d+),p=(\d+)\$([^$]+)\$([^$]{16,128})$/;

export type Members = Record<string, unknown>;

/** What opens records, and the file's own check of it. */
interface Key {
  /** Only in version 3. */
  readonly id?: unknown;
  readonly passphrase: string;
  readonly hash?: unknown;
}

export const isKeyRecord = (record: Members): boolean => record.dataType === 'Key';
export const isSealed = (record: Members): boolean =>
  record.dataType === 'EncOTPStorage' || isSalted(record.secret);

const withoutPadding = (bytes: Uint8Array): string => encodeBase64(bytes).replaceAll('=', '');

async function deriveKeys(records: Members[], unlocker: Unlocker): Promise<Key[]> {
  if (records.length > MOST_KEYS) throw fileErrors.too_costly({ app });
  const keys: Key[] = [];
  for (const { id, salt, hash } of records) {
    const derived = await unlocker.deriveKey(COST, encodeUtf8(asText(salt)));
    keys.push({ id, hash, passphrase: withoutPadding(derived) });
  }
  return keys;
}

/** Version 2 wraps a passphrase in the password; version 1 uses the password itself. */
async function olderKey({ enc, hash }: Members, unlocker: Unlocker): Promise<Key> {
  if (enc === undefined) return { passphrase: unlocker.password() };
  const unwrapped = await openSalted(enc, unlocker.password());
  return { hash, passphrase: unwrapped ? encodeHex(unwrapped) : '' };
}

/** `undefined` when the key has no check that we can run. */
async function passesCheck(key: Key, unlocker: Unlocker): Promise<boolean | undefined> {
  const [, memory, passes, lanes, salt, expected] = ENCODED_HASH.exec(asText(key.hash)) ?? [];
  if (!salt || !expected || !key.passphrase) return undefined;
  const actual = await unlocker.deriveKey(
    { kdf: 'argon2id', memoryKiB: Number(memory), passes: Number(passes), lanes: Number(lanes) },
    decodeBase64(salt),
    decodeBase64(expected).length,
    encodeUtf8(key.passphrase),
  );
  return withoutPadding(actual) === expected;
}

async function explainFailure(keys: Key[], unlocker: Unlocker): Promise<Error> {
  let isSurelyWrong = true;
  for (const key of keys) {
    const passes = await passesCheck(key, unlocker);
    if (passes) return fileErrors.damaged({ app });
    // A damaged version 2 key fails just as a wrong password does.
    isSurelyWrong &&= passes === false && key.id !== undefined;
  }
  return isSurelyWrong
    ? fileErrors.wrong_password({ app })
    : fileErrors.wrong_password_or_damaged({ app });
}

/** The record in clear, or the same record when this key does not open it. */
async function openRecord(record: Members, key: Key): Promise<Members> {
  const isWhole = record.dataType === 'EncOTPStorage';
  const plaintext = await openSalted(isWhole ? record.data : record.secret, key.passphrase);
  const text = new TextDecoder().decode(plaintext);
  // A wrong key or a changed byte leaves at least a block of noise.
  if (!isWhole) return /^[ -~]+$/.test(text) ? { ...record, secret: text } : record;
  const opened = text.includes('\ufffd') ? {} : asObject(parseJson(text));
  return 'secret' in opened ? opened : record;
}

/** Opens what the password opens; records that stay sealed are passed on as they are. */
export async function openRecords(
  file: Members,
  records: Members[],
  unlocker: Unlocker,
): Promise<{ version?: number; records: Members[] }> {
  const keyRecords = Object.values(file).map(asObject).filter(isKeyRecord);
  const wrapped = 'key' in file ? asObject(file.key) : file;
  const keys: Key[] = [];
  if (keyRecords.length > 0 && records.some(isSealed))
    keys.push(...(await deriveKeys(keyRecords, unlocker)));
  if (records.some(({ secret }) => isSalted(secret))) keys.push(await olderKey(wrapped, unlocker));
  if (keys.length === 0) return { records };

  let opened = records;
  for (const key of keys) {
    opened = await Promise.all(
      opened.map((record) => (isSealed(record) ? openRecord(record, key) : record)),
    );
  }
  if (opened.every((record, index) => record === records[index]))
    throw await explainFailure(keys, unlocker);
  const olderVersion = 'enc' in wrapped ? 2 : 1;
  return { version: keyRecords.length > 0 ? 3 : olderVersion, records: opened };
}
