import { createDecipheriv, KeyObject } from 'node:crypto';
import { type Decrypt, TAG_LENGTH } from '../crypto/seal.ts';

/** Node's WebCrypto makes a job for another thread of each record, which costs more than the work. */
export const nodeDecrypt: Decrypt = (key, iv, additionalData, data) => {
  const options = { authTagLength: TAG_LENGTH };
  const decipher = createDecipheriv('aes-256-gcm', KeyObject.from(key), iv, options);
  decipher.setAAD(additionalData).setAuthTag(data.subarray(-TAG_LENGTH));
  const plaintext = decipher.update(data.subarray(0, -TAG_LENGTH));
  decipher.final();
  // Not a Buffer, whose `slice` would share the bytes.
  return new Uint8Array(plaintext.buffer, plaintext.byteOffset, plaintext.length);
};
