import binaryUrl from '@phi-ag/argon2/argon2.wasm?url&inline';
import { deriveHere } from '../crypto/derive.ts';
import { cryptoErrors } from '../crypto/errors.ts';
import type { DeriveKey } from '../crypto/kdf.ts';
import { setUpSimdArgon2id } from '../crypto/simd-argon2id.ts';

/** Where WebAssembly is off or short of memory, plain JavaScript gives the same key. */
export const deriveKey: DeriveKey = async (request) => {
  const binary = Buffer.from(binaryUrl.slice(binaryUrl.indexOf(',') + 1), 'base64');
  const fastArgon2id =
    request.kdf === 'argon2id' ? await setUpSimdArgon2id(binary).catch(() => undefined) : undefined;
  return deriveHere(request, fastArgon2id)
    .catch(() => deriveHere(request))
    .catch(() => Promise.reject(cryptoErrors.derivation_failed()));
};
