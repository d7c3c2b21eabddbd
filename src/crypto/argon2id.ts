import type { computeHash } from 'argon2id/lib/setup.js';
import type { Bytes } from './bytes.ts';
import type { KdfRequest } from './kdf.ts';

export type Argon2idRequest = Extract<KdfRequest, { kdf: 'argon2id' }>;

const WASM_SHORTEST_PASSWORD = 8;
/** Callers cap the cost; this only lifts the library's own, lower default. */
export const MAX_MEMORY_BYTES = 2 ** 32 - 1;

/** The vault's own derivation. It uses `fast` where it can, else plain JavaScript. */
export async function deriveArgon2id(request: Argon2idRequest, fast?: computeHash): Promise<Bytes> {
  const { password, salt, length, memoryKiB, passes, lanes } = request;
  if (fast && password.length >= WASM_SHORTEST_PASSWORD) {
    const cost = { memorySize: memoryKiB, passes, parallelism: lanes };
    return fast({ password, salt, ...cost, tagLength: length }) as Bytes;
  }
  const { argon2id } = await import('@noble/hashes/argon2.js');
  const settings = { m: memoryKiB, t: passes, p: lanes, dkLen: length, maxmem: MAX_MEMORY_BYTES };
  return argon2id(password, salt, settings) as Bytes;
}
