import hashWasm from 'hash-wasm/dist/argon2.umd.min.js';
import type { Bytes } from './bytes.ts';
import type { Argon2Cost, KdfRequest } from './kdf.ts';

/** Version 0x13 only. Rejects where WebAssembly is off. */
export async function wasmArgon2(request: KdfRequest & Argon2Cost): Promise<Bytes> {
  const hash = request.variant === 'd' ? hashWasm.argon2d : hashWasm.argon2id;
  const key = await hash({
    password: request.password,
    salt: request.salt,
    memorySize: request.memoryKiB,
    iterations: request.passes,
    parallelism: request.lanes,
    hashLength: request.length,
    outputType: 'binary',
  });
  return new Uint8Array(key);
}
