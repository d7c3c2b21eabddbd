import { decodeUtf8 } from '../../crypto/bytes.ts';
import { readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import { asArray, asObject, asText, parseJson } from '../json.ts';
import { readOtpValue } from '../otp-value.ts';
import type { Reader } from '../reader.ts';
import type { ReadResult } from '../result.ts';
import type { Unlocker } from '../unlocker.ts';
import { readLinkList } from './links.ts';
import { base64Part } from './sealed-parts.ts';

const app = 'Ente Auth';
const FILE_VERSION = 1;

const isEncrypted = (json: unknown): boolean =>
  'kdfParams' in asObject(json) && 'encryptedData' in asObject(json);
const itemsOf = (json: unknown): Record<string, unknown>[] =>
  asArray(asObject(json).items).map(asObject);

async function decrypt(file: Record<string, unknown>, unlocker: Unlocker): Promise<string> {
  if (Number(file.version) > FILE_VERSION) throw fileErrors.newer({ app });
  const { memLimit, opsLimit, salt } = asObject(file.kdfParams);
  const header = base64Part(file.encryptionNonce, 24);
  const data = base64Part(file.encryptedData);
  const memoryKiB = Math.floor(Number(memLimit) / 1024);
  const cost = { kdf: 'argon2id', memoryKiB, passes: Number(opsLimit), lanes: 1 } as const;
  const key = await unlocker.deriveKey(cost, base64Part(salt, 16));
  const { openSecretstream } = await import('../secretstream.ts');
  const plaintext = openSecretstream(key, header, data);
  if (!plaintext) throw fileErrors.wrong_password_or_damaged({ app });
  return decodeUtf8(plaintext);
}

function readItems(json: unknown, format: string): ReadResult {
  return readEntries(format, itemsOf(json), {
    read(item) {
      const { note, tags, pinned, trashed } = asObject(item.display);
      const entry = readOtpValue(asText(item.rawData), { issuer: '', name: '' });
      return { ...entry, note, tags, pinned, trashed };
    },
  });
}

/** Ente's plain export is a list of links, and is read as one. */
export const enteReader: Reader = {
  app,
  recognises: ({ json }) => isEncrypted(json) || itemsOf(json).some((item) => 'rawData' in item),
  async read({ json }, unlocker) {
    if (!isEncrypted(json)) return readItems(json, 'ente-json');
    const text = await decrypt(asObject(json), unlocker);
    const content = parseJson(text);
    return content ? readItems(content, 'ente-encrypted') : readLinkList(text, 'ente-encrypted');
  },
};
