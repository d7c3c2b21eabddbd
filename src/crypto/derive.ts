import type { computeHash } from 'argon2id/lib/setup.js';
import { aesKdf } from './aes-kdf.ts';
import type { Bytes } from './bytes.ts';
import type { KdfRequest } from './kdf.ts';

const WASM_SHORTEST_PASSWORD = 8;
/** Callers cap the cost; this only lifts the library's own, lower default. */
const MAX_MEMORY_BYTES = 2 ** 32 - 1;

/** Derives on the calling thread. Argon2id uses `fastArgon2id` where it can, else plain JavaScript. */
export async function deriveHere(request: KdfRequest, fastArgon2id?: computeHash): Promise<Bytes> {
  const { password, salt, length } = request;
  if (request.kdf === 'pbkdf2') {
    const key = await crypto.subtle.importKey('raw', password, 'PBKDF2', false, ['deriveBits']);
    const algorithm = { name: 'PBKDF2', hash: request.hash, iterations: request.iterations, salt };
    return new Uint8Array(await crypto.subtle.deriveBits(algorithm, key, length * 8));
  }
  if (request.kdf === 'aes') return aesKdf(password, salt, request.rounds);
  const output = { dkLen: length, maxmem: MAX_MEMORY_BYTES };
  if (request.kdf === 'scrypt') {
    const { scrypt } = await import('@noble/hashes/scrypt.js');
    return scrypt(password, salt, { N: request.n, r: request.r, p: request.p, ...output }) as Bytes;
  }
  const { memoryKiB, passes, lanes } = request;
  const settings = { m: memoryKiB, t: passes, p: lanes, ...output };
  if (request.kdf === 'argon2') {
    const { argon2d, argon2id } = await import('@noble/hashes/argon2.js');
    const hash = request.variant === 'd' ? argon2d : argon2id;
    return hash(password, salt, { ...settings, version: request.version }) as Bytes;
  }
  if (fastArgon2id && password.length >= WASM_SHORTEST_PASSWORD) {
    const cost = { memorySize: memoryKiB, passes, parallelism: lanes };
    return fastArgon2id({ password, salt, ...cost, tagLength: length }) as Bytes;
  }
  const { argon2id } = await import('@noble/hashes/argon2.js');
  return argon2id(password, salt, settings) as Bytes;
}
