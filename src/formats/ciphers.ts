import type { Bytes } from '../crypto/bytes.ts';

async function decrypt(
  algorithm: AesGcmParams | AesCbcParams,
  keyBytes: Bytes,
  data: Bytes,
): Promise<Bytes | undefined> {
  const key = await crypto.subtle.importKey('raw', keyBytes, algorithm.name, false, ['decrypt']);
  return crypto.subtle.decrypt(algorithm, key, data).then(
    (plaintext) => new Uint8Array(plaintext),
    () => undefined,
  );
}

/** `data` ends with its tag. `undefined` for a wrong key or changed data. */
export function openGcm(
  key: Bytes,
  iv: Bytes,
  data: Bytes,
  additionalData = new Uint8Array(),
): Promise<Bytes | undefined> {
  return decrypt({ name: 'AES-GCM', iv, additionalData }, key, data);
}

/** `undefined` for bad padding. One wrong key in 256 passes that check, so parse before trusting. */
export function openCbc(key: Bytes, iv: Bytes, data: Bytes): Promise<Bytes | undefined> {
  return decrypt({ name: 'AES-CBC', iv }, key, data);
}
