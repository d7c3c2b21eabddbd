import { type Bytes, encodeUtf8, encodeUtf8Into } from './bytes.ts';

export const KEY_LENGTH = 32;
const NONCE_LENGTH = 12;
export const TAG_LENGTH = 16;
export const SEAL_OVERHEAD = NONCE_LENGTH + TAG_LENGTH;

let areKeysExtractable = false;

/** For a shell that stays unlocked after its page has closed, and so must store the key's bytes. */
export function allowKeyExport(): void {
  areKeysExtractable = true;
}

/** An AES-GCM key whose bytes cannot be read back, unless `allowKeyExport` was called. */
export const importSealingKey = (bytes: Bytes): Promise<CryptoKey> =>
  crypto.subtle.importKey('raw', bytes, 'AES-GCM', areKeysExtractable, ['encrypt', 'decrypt']);

const scratch = new Uint8Array(256);

/** Good until the next call. WebCrypto copies it at once, and a new buffer each time is dear. */
const contextBytes = (context: string): Bytes =>
  encodeUtf8Into(context, scratch) ?? encodeUtf8(context);

/** Encrypts to nonce ‖ ciphertext ‖ tag, which opens only under the same `context`. */
export async function seal(key: CryptoKey, plaintext: Bytes, context: string): Promise<Bytes> {
  const sealed = new Uint8Array(plaintext.length + SEAL_OVERHEAD);
  const iv = crypto.getRandomValues(sealed.subarray(0, NONCE_LENGTH));
  const algorithm = { name: 'AES-GCM', iv, additionalData: contextBytes(context) };
  sealed.set(new Uint8Array(await crypto.subtle.encrypt(algorithm, key, plaintext)), NONCE_LENGTH);
  return sealed;
}

/** AES-GCM on ciphertext ‖ tag. It fails unless the tag is right. */
export type Decrypt = (
  key: CryptoKey,
  iv: Bytes,
  additionalData: Bytes,
  data: Bytes,
) => Bytes | Promise<ArrayBuffer>;

let decrypt: Decrypt = (key, iv, additionalData, data) =>
  crypto.subtle.decrypt({ name: 'AES-GCM', iv, additionalData }, key, data);

/** For a platform whose own AES-GCM opens many small records sooner than its WebCrypto. */
export function decryptWith(own: Decrypt): void {
  decrypt = own;
}

/** The plaintext, or `undefined` when the key or context differs or the bytes were changed. */
export async function unseal(
  key: CryptoKey,
  sealed: Bytes,
  context: string,
): Promise<Bytes | undefined> {
  try {
    const iv = sealed.subarray(0, NONCE_LENGTH);
    const data = sealed.subarray(NONCE_LENGTH);
    const plaintext = await decrypt(key, iv, contextBytes(context), data);
    return plaintext instanceof Uint8Array ? plaintext : new Uint8Array(plaintext);
  } catch {
    return undefined;
  }
}
