import { type Bytes, encodeUtf8 } from '../../crypto/bytes.ts';
import { sha256 } from '../../crypto/digest.ts';
import { openCbc } from '../ciphers.ts';
import { headOf, looksRandom } from './binary.ts';

const BLOCK_BYTES = 16;

export const mayBeCipherBlocks = (bytes: Bytes): boolean =>
  bytes.length % BLOCK_BYTES === 0 && looksRandom(bytes);

/** AES-CBC with a zero IV under a phrase's SHA-256. Only how the plaintext starts shows a right key. */
export async function openByPhrase(
  phrase: string,
  data: Bytes,
  start: RegExp,
): Promise<Bytes | undefined> {
  const key = await sha256(encodeUtf8(phrase));
  const plaintext = await openCbc(key, new Uint8Array(BLOCK_BYTES), data);
  return plaintext && start.test(headOf(plaintext)) ? plaintext : undefined;
}
