import { type Bytes, concatBytes, encodeUtf8 } from '../../crypto/bytes.ts';
import { sha256 } from '../../crypto/digest.ts';
import { openCbc } from '../ciphers.ts';
import { fileErrors } from '../errors.ts';
import { asText } from '../json.ts';
import type { Unlocker } from '../unlocker.ts';
import { base64Part, parsePlaintext } from './sealed-parts.ts';

export const BITWARDEN = 'Bitwarden';

const PBKDF2 = 0;
const ARGON2ID = 1;
const AES_CBC_WITH_HMAC = '2.';

type Members = Record<string, unknown>;

interface Sealed {
  readonly iv: Bytes;
  readonly ciphertext: Bytes;
  readonly mac: Bytes;
}

function parseSealed(field: unknown): Sealed {
  const text = asText(field);
  if (!text.startsWith(AES_CBC_WITH_HMAC)) throw fileErrors.damaged({ app: BITWARDEN });
  const [iv, ciphertext, mac] = text.slice(AES_CBC_WITH_HMAC.length).split('|');
  return { iv: base64Part(iv, 16), ciphertext: base64Part(ciphertext), mac: base64Part(mac, 32) };
}

async function deriveKey(file: Members, unlocker: Unlocker): Promise<Bytes> {
  // The salt looks like base64, but it is the text that counts.
  const salt = encodeUtf8(asText(file.salt));
  const iterations = Number(file.kdfIterations);
  const kdfType = file.kdfType ?? PBKDF2;
  if (salt.length === 0) throw fileErrors.damaged({ app: BITWARDEN });
  if (kdfType === PBKDF2)
    return unlocker.deriveKey({ kdf: 'pbkdf2', hash: 'SHA-256', iterations }, salt);
  if (kdfType !== ARGON2ID) throw fileErrors.newer({ app: BITWARDEN });
  const cost = { memoryKiB: Number(file.kdfMemory) * 1024, lanes: Number(file.kdfParallelism) };
  const hashedSalt = await sha256(salt);
  return unlocker.deriveKey({ kdf: 'argon2id', passes: iterations, ...cost }, hashedSalt);
}

const hmacKey = (key: Bytes): Promise<CryptoKey> =>
  crypto.subtle.importKey('raw', key, { name: 'HMAC', hash: 'SHA-256' }, false, ['sign', 'verify']);

/** HKDF's expand step alone: WebCrypto's HKDF would extract first. */
async function expand(key: Bytes, purpose: string): Promise<Bytes> {
  const info = encodeUtf8(`${purpose}\x01`);
  return new Uint8Array(await crypto.subtle.sign('HMAC', await hmacKey(key), info));
}

async function open(key: Bytes, { iv, ciphertext, mac }: Sealed): Promise<Bytes | undefined> {
  const macKey = await hmacKey(await expand(key, 'mac'));
  const isAuthentic = await crypto.subtle.verify('HMAC', macKey, mac, concatBytes(iv, ciphertext));
  return isAuthentic ? openCbc(await expand(key, 'enc'), iv, ciphertext) : undefined;
}

/** The plain export inside a password-protected one. */
export async function openBitwarden(file: Members, unlocker: Unlocker): Promise<unknown> {
  const data = parseSealed(file.data);
  const key = await deriveKey(file, unlocker);
  const plaintext = await open(key, data);
  if (plaintext) return parsePlaintext(plaintext);
  const validation = file.encKeyValidation_DO_NOT_EDIT;
  if (!validation) throw fileErrors.wrong_password_or_damaged({ app: BITWARDEN });
  if (await open(key, parseSealed(validation))) throw fileErrors.damaged({ app: BITWARDEN });
  throw fileErrors.wrong_password({ app: BITWARDEN });
}
