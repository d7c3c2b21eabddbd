import type { computeHash } from 'argon2id/lib/setup.js';
import type { Bytes } from './bytes.ts';
import { deriveHere } from './derive.ts';
import type { KdfRequest } from './kdf.ts';

/**
 * `deriveHere`, with KeePass's Argon2 in WebAssembly where it can be. That is loaded on demand, and
 * kept out of `deriveHere` because the one-file reader would have to carry it.
 */
export function deriveAny(request: KdfRequest, fastArgon2id?: computeHash): Promise<Bytes> {
  if (request.kdf !== 'argon2' || request.version !== 0x13)
    return deriveHere(request, fastArgon2id);
  return import('./wasm-argon2.ts')
    .then(({ wasmArgon2 }) => wasmArgon2(request))
    .catch(() => deriveHere(request));
}
