import { type Bytes, decodeBase64, encodeBase64, encodeUtf8 } from '../../crypto/bytes.ts';
import { randomBytes } from '../../crypto/random.ts';
import { KEY_LENGTH } from '../../crypto/seal.ts';
import { serviceErrors } from './errors.ts';

/** A new key for a service to seal its users' states with: 32 random bytes in base64. */
export const generateServiceKey = (): string => encodeBase64(randomBytes(KEY_LENGTH));

function decodeKey(key: unknown): Bytes {
  const text = typeof key === 'string' ? key.trim() : '';
  if (!/^[A-Za-z0-9+/]{43}=$/.test(text)) throw serviceErrors.invalid_key();
  return decodeBase64(text);
}

/** The key that seals, then the older ones that only open. */
export function decodeServiceKeys(key: string | readonly string[]): [Bytes, ...Bytes[]] {
  const [current, ...older] = [key].flat();
  return [decodeKey(current), ...older.map(decodeKey)];
}

// Not named `CryptoKey`: Node's types lack that global, and these declarations are published.
export async function deriveRecordKey(
  serviceKey: Bytes,
  salt: Bytes,
): ReturnType<typeof crypto.subtle.deriveKey> {
  return crypto.subtle.deriveKey(
    { name: 'HKDF', hash: 'SHA-256', salt, info: encodeUtf8('tumbler two-factor state') },
    await crypto.subtle.importKey('raw', serviceKey, 'HKDF', false, ['deriveKey']),
    { name: 'AES-GCM', length: KEY_LENGTH * 8 },
    false,
    ['encrypt', 'decrypt'],
  );
}
