import { type Bytes, encodeUtf8 } from './bytes.ts';
import { KEY_LENGTH } from './seal.ts';

/** A key from a secret that is already random, by HKDF-SHA-256. */
export async function expandKey(secret: Bytes, salt: Bytes, info: string): Promise<Bytes> {
  const material = await crypto.subtle.importKey('raw', secret, 'HKDF', false, ['deriveBits']);
  const algorithm = { name: 'HKDF', hash: 'SHA-256', salt, info: encodeUtf8(info) };
  return new Uint8Array(await crypto.subtle.deriveBits(algorithm, material, KEY_LENGTH * 8));
}
