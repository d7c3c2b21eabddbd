import plain from 'argon2id/dist/no-simd.wasm';
import simd from 'argon2id/dist/simd.wasm';
import setUpArgon2id, { type computeHash } from 'argon2id/lib/setup.js';
import { type Argon2idRequest, deriveArgon2id } from '../crypto/argon2id.ts';
import { decodeBase64 } from '../crypto/bytes.ts';

const loader =
  (base64: string) =>
  (imports: WebAssembly.Imports): Promise<WebAssembly.WebAssemblyInstantiatedSource> =>
    WebAssembly.instantiate(decodeBase64(base64), imports);

/** Where WebAssembly is off, plain JavaScript gives the same key. */
const fastArgon2id = (): Promise<computeHash | undefined> =>
  setUpArgon2id(loader(simd), loader(plain)).catch(() => undefined);

self.onmessage = async ({ data }: MessageEvent<Argon2idRequest>): Promise<void> =>
  self.postMessage(await deriveArgon2id(data, await fastArgon2id()).catch(() => undefined));
