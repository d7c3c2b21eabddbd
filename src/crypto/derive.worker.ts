import plainUrl from 'argon2id/dist/no-simd.wasm?url';
import simdUrl from 'argon2id/dist/simd.wasm?url';
import setUpArgon2id from 'argon2id/lib/setup.js';
import { deriveHere } from './derive.ts';
import type { KdfRequest } from './kdf.ts';

// Not instantiateStreaming: that needs the host to know the type of .wasm files.
const loader =
  (url: string) =>
  async (imports: WebAssembly.Imports): Promise<WebAssembly.WebAssemblyInstantiatedSource> =>
    WebAssembly.instantiate(await (await fetch(url)).arrayBuffer(), imports);

// Fails where WebAssembly is off (Lockdown Mode); plain JavaScript then gives the same key.
const fastArgon2id = setUpArgon2id(loader(simdUrl), loader(plainUrl)).catch(() => undefined);

self.onmessage = async ({ data }: MessageEvent<KdfRequest>): Promise<void> => {
  self.postMessage(await deriveHere(data, await fastArgon2id).catch(() => undefined));
};
