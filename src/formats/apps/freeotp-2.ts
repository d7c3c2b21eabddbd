import { type Bytes, encodeUtf8 } from '../../crypto/bytes.ts';
import { openGcm } from '../ciphers.ts';
import { readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import { asObject, asText, parseJson } from '../json.ts';
import type { Reader } from '../reader.ts';
import type { Unlocker } from '../unlocker.ts';
import { signedBytes, tokenEntry, tokenLabels } from './freeotp-token.ts';
import { isJavaMap, readJavaMap } from './java-map.ts';

const app = 'FreeOTP';
const MASTER_KEY = 'masterKey';
const TOKEN_SUFFIX = '-token';
const DER_SEQUENCE = 0x30;
const DER_OCTETS = 0x04;
const HASHES = new Map<string, 'SHA-1' | 'SHA-512'>([
  ['pbkdf2withhmacsha1', 'SHA-1'],
  ['pbkdf2withhmacsha512', 'SHA-512'],
]);

type Box = [nonce: Bytes, data: Bytes, additionalData: Bytes];

const parseObject = (text: unknown): Record<string, unknown> => asObject(parseJson(asText(text)));

function readBox(box: Record<string, unknown>): Box {
  // Android 6 sometimes leaves out the sequence around the nonce.
  const parameters = signedBytes(box.mParameters);
  const octets = parameters.subarray(parameters[0] === DER_SEQUENCE ? 2 : 0);
  if (octets[0] !== DER_OCTETS) throw new SyntaxError('No nonce');
  const nonce = octets.subarray(2, 2 + (octets[1] ?? 0));
  return [nonce, signedBytes(box.mCipherText), encodeUtf8(asText(box.mToken))];
}

async function openMasterKey(record: Record<string, unknown>, unlocker: Unlocker): Promise<Bytes> {
  const box = readBox(asObject(record.mEncryptedKey));
  const hash = HASHES.get(asText(record.mAlgorithm).toLowerCase());
  if (!hash) throw fileErrors.newer({ app });
  const cost = { kdf: 'pbkdf2', hash, iterations: Number(record.mIterations) } as const;
  const key = await openGcm(await unlocker.deriveKey(cost, signedBytes(record.mSalt)), ...box);
  if (!key) throw fileErrors.wrong_password({ app });
  return key;
}

async function openSecret(masterKey: Bytes, record: unknown): Promise<Bytes | undefined> {
  try {
    return await openGcm(masterKey, ...readBox(parseObject(parseObject(record).key)));
  } catch {
    return undefined;
  }
}

/** Each account's id, even if only its token or only its secret is left. */
function idsIn(map: Map<string, string>): string[] {
  const keys = [...map.keys()].filter((key) => key !== MASTER_KEY);
  const ofTokens = keys.filter((key) => key.endsWith(TOKEN_SUFFIX));
  const ofSecrets = keys.filter((key) => !key.endsWith(TOKEN_SUFFIX));
  return [...new Set([...ofSecrets, ...ofTokens.map((key) => key.slice(0, -TOKEN_SUFFIX.length))])];
}

export const freeOtp2Reader: Reader = {
  app,
  recognises: ({ bytes }) => isJavaMap(bytes),
  async read({ bytes }, unlocker) {
    const map = readJavaMap(bytes);
    const masterKey = await openMasterKey(parseObject(map.get(MASTER_KEY)), unlocker);
    const items = await Promise.all(
      idsIn(map).map(async (id) => ({
        token: parseObject(map.get(id + TOKEN_SUFFIX)),
        secret: await openSecret(masterKey, map.get(id)),
      })),
    );
    return readEntries('freeotp-2-backup', items, {
      read({ token, secret }) {
        // A secret without its token's settings could give wrong codes.
        if (!secret || Object.keys(token).length === 0) throw fileErrors.bad_entry();
        return tokenEntry(token, secret);
      },
      labels: ({ token }) => tokenLabels(token),
    });
  },
};
