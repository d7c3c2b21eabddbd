import { type Bytes, encodeUtf8 } from '../../crypto/bytes.ts';
import type { DeriveKey, KdfCost } from '../../crypto/kdf.ts';
import { importSealingKey, KEY_LENGTH, seal } from '../../crypto/seal.ts';

export const GCM_NONCE_LENGTH = 12;

export const passwordKey = (
  derive: DeriveKey,
  cost: KdfCost,
  password: string,
  salt: Bytes,
): Promise<Bytes> => derive({ ...cost, password: encodeUtf8(password), salt, length: KEY_LENGTH });

/** Gives nonce ‖ ciphertext ‖ tag. */
export const sealGcm = async (key: Bytes, plaintext: Bytes, additionalData = ''): Promise<Bytes> =>
  seal(await importSealingKey(key), plaintext, additionalData);

export async function encryptCbc(key: Bytes, iv: Bytes, plaintext: Bytes): Promise<Bytes> {
  const imported = await crypto.subtle.importKey('raw', key, 'AES-CBC', false, ['encrypt']);
  return new Uint8Array(await crypto.subtle.encrypt({ name: 'AES-CBC', iv }, imported, plaintext));
}

export async function hmacSha256(key: Bytes, data: Bytes): Promise<Bytes> {
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  const imported = await crypto.subtle.importKey('raw', key, algorithm, false, ['sign']);
  return new Uint8Array(await crypto.subtle.sign('HMAC', imported, data));
}
