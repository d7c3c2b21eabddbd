import { encodeUtf8 } from '../../crypto/bytes.ts';
import { openGcm } from '../ciphers.ts';
import { readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import { asArray, asObject, asText } from '../json.ts';
import { readOtpValue } from '../otp-value.ts';
import type { Reader } from '../reader.ts';
import type { Unlocker } from '../unlocker.ts';
import { base64Part, listPart, parsePlaintext } from './sealed-parts.ts';

const app = 'Proton Authenticator';
const FILE_VERSION = 1;
const COST = { kdf: 'argon2id', memoryKiB: 19_456, passes: 2, lanes: 1 } as const;
const ADDITIONAL_DATA = 'proton.authenticator.export.v1';
const NONCE_BYTES = 12;

type Members = Record<string, unknown>;

const isEncrypted = (file: Members): boolean => 'salt' in file && 'content' in file;

async function decrypt(file: Members, unlocker: Unlocker): Promise<Members> {
  const sealed = base64Part(file.content);
  const key = await unlocker.deriveKey(COST, base64Part(file.salt, 16));
  const [nonce, data] = [sealed.subarray(0, NONCE_BYTES), sealed.subarray(NONCE_BYTES)];
  const plaintext = await openGcm(key, nonce, data, encodeUtf8(ADDITIONAL_DATA));
  if (!plaintext) throw fileErrors.wrong_password_or_damaged({ app });
  return asObject(parsePlaintext(plaintext));
}

export const protonReader: Reader = {
  app,
  recognises({ json }) {
    const file = asObject(json);
    if (!('version' in file)) return false;
    const isEmpty = Array.isArray(file.entries) && file.entries.length === 0;
    const hasContent = asArray(file.entries).some((entry) => 'content' in asObject(entry));
    return isEncrypted(file) || isEmpty || hasContent;
  },
  async read({ json }, unlocker) {
    const file = asObject(json);
    if (Number(file.version) > FILE_VERSION) throw fileErrors.newer({ app });
    const { entries } = isEncrypted(file) ? await decrypt(file, unlocker) : file;
    const format = isEncrypted(file) ? 'proton-encrypted' : 'proton-plain';
    return readEntries(format, listPart(entries).map(asObject), {
      read({ content, note }) {
        const { uri, name } = asObject(content);
        return { ...readOtpValue(asText(uri), { issuer: '', name: asText(name) }), note };
      },
      labels: ({ content }) => [asObject(content).name],
    });
  },
};
