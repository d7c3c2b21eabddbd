import plainUrl from 'argon2id/dist/no-simd.wasm?url';
import simdUrl from 'argon2id/dist/simd.wasm?url';
import setUpArgon2id, { type computeHash } from 'argon2id/lib/setup.js';

// Not instantiateStreaming: that needs the host to know the type of .wasm files.
const loader =
  (url: string) =>
  async (imports: WebAssembly.Imports): Promise<WebAssembly.WebAssemblyInstantiatedSource> =>
    WebAssembly.instantiate(await (await fetch(url)).arrayBuffer(), imports);

/** Rejects where WebAssembly is off, as in Lockdown Mode. */
export const loadWasmArgon2id = async (): Promise<computeHash> =>
  setUpArgon2id(loader(simdUrl), loader(plainUrl));
