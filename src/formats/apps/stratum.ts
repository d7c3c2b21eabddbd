import { type Bytes, encodeUtf8 } from '../../crypto/bytes.ts';
import { openCbc, openGcm } from '../ciphers.ts';
import { readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import { asArray, asObject, asText } from '../json.ts';
import type { Reader } from '../reader.ts';
import type { ReadResult } from '../result.ts';
import type { Unlocker } from '../unlocker.ts';
import { headOf } from './binary.ts';
import { listPart, parsePlaintext } from './sealed-parts.ts';

const app = 'Stratum';
const MARK_BYTES = 16;
const BLOCK_BYTES = 16;
const TYPES = ['', 'hotp', 'totp', 'motp', 'steam', 'yandex'];
const ALGORITHMS = ['SHA1', 'SHA256', 'SHA512'];

const ENCRYPTIONS = [
  {
    mark: 'AUTHENTICATORPRO',
    format: 'stratum-strong',
    cost: { kdf: 'argon2id', memoryKiB: 65_536, passes: 3, lanes: 4 },
    saltBytes: 16,
    ivBytes: 12,
    open: openGcm,
    hasTag: true,
    lengthStep: 1,
  },
  {
    mark: 'AuthenticatorPro',
    format: 'stratum-legacy',
    cost: { kdf: 'pbkdf2', hash: 'SHA-1', iterations: 64_000 },
    saltBytes: 20,
    ivBytes: 16,
    open: openCbc,
    hasTag: false,
    lengthStep: BLOCK_BYTES,
  },
] as const;
type Encryption = (typeof ENCRYPTIONS)[number];

const encryptionOf = (bytes: Bytes): Encryption | undefined =>
  ENCRYPTIONS.find(({ mark }) => headOf(bytes, MARK_BYTES) === mark);

async function decrypt(bytes: Bytes, encryption: Encryption, unlocker: Unlocker): Promise<unknown> {
  const ivStart = MARK_BYTES + encryption.saltBytes;
  const dataStart = ivStart + encryption.ivBytes;
  const data = bytes.subarray(dataStart);
  if (data.length < BLOCK_BYTES || data.length % encryption.lengthStep !== 0)
    throw fileErrors.damaged({ app });
  const key = await unlocker.deriveKey(encryption.cost, bytes.slice(MARK_BYTES, ivStart));
  const plaintext = await encryption.open(key, bytes.subarray(ivStart, dataStart), data);
  // The legacy form has no tag, so a wrong key can get as far as here.
  if (!plaintext || !(encryption.hasTag || /^(?:\xef\xbb\xbf)?\{\s*"/.test(headOf(plaintext))))
    throw fileErrors.wrong_password_or_damaged({ app });
  return parsePlaintext(plaintext);
}

/** Stratum ties an account to its categories by its secret. */
function tagsBySecret(backup: Record<string, unknown>): Map<unknown, unknown[]> {
  const categories = asArray(backup.Categories).map(asObject);
  const names = new Map(categories.map(({ Id, Name }) => [Id, Name]));
  const tags = new Map<unknown, unknown[]>();
  for (const tie of asArray(backup.AuthenticatorCategories).map(asObject)) {
    const own = tags.get(tie.AuthenticatorSecret) ?? [];
    own.push(names.get(tie.CategoryId));
    tags.set(tie.AuthenticatorSecret, own);
  }
  return tags;
}

const nameOf = (names: string[], number: unknown): string =>
  names[Number(asText(number) || Number.NaN)] || 'unknown';

function readBackup(backup: Record<string, unknown>, format: string): ReadResult {
  const tags = tagsBySecret(backup);
  return readEntries(format, listPart(backup.Authenticators).map(asObject), {
    read(item) {
      const type = nameOf(TYPES, item.Type);
      return {
        type,
        issuer: item.Issuer,
        name: item.Username,
        secret: type === 'motp' ? encodeUtf8(asText(item.Secret)) : item.Secret,
        algorithm: nameOf(ALGORITHMS, item.Algorithm ?? 0),
        digits: item.Digits,
        period: item.Period,
        counter: item.Counter,
        pin: item.Pin,
        tags: tags.get(item.Secret),
      };
    },
  });
}

export const stratumReader: Reader = {
  app,
  recognises: ({ bytes, json }) => !!encryptionOf(bytes) || 'Authenticators' in asObject(json),
  async read({ bytes, json }, unlocker) {
    const encryption = encryptionOf(bytes);
    const backup = encryption ? await decrypt(bytes, encryption, unlocker) : json;
    return readBackup(asObject(backup), encryption?.format ?? 'stratum-plain');
  },
};
