import type { computeHash } from 'argon2id/lib/setup.js';
import type { Bytes } from './bytes.ts';
import type { KdfRequest } from './kdf.ts';

const WASM_SHORTEST_PASSWORD = 8;

/** Derives on the calling thread: with `fastArgon2id` where it can, else in plain JavaScript. */
export async function deriveHere(request: KdfRequest, fastArgon2id?: computeHash): Promise<Bytes> {
  const { password, salt, memoryKiB, passes, lanes, length } = request;
  if (fastArgon2id && password.length >= WASM_SHORTEST_PASSWORD) {
    const cost = { memorySize: memoryKiB, passes, parallelism: lanes };
    return fastArgon2id({ password, salt, ...cost, tagLength: length }) as Bytes;
  }
  const { argon2id } = await import('@noble/hashes/argon2.js');
  return argon2id(password, salt, { m: memoryKiB, t: passes, p: lanes, dkLen: length }) as Bytes;
}
