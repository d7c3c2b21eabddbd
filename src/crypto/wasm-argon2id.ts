import fastestUrl from '@phi-ag/argon2/argon2.wasm?url';
import plainUrl from 'argon2id/dist/no-simd.wasm?url';
import simdUrl from 'argon2id/dist/simd.wasm?url';
import setUpArgon2id, { type computeHash } from 'argon2id/lib/setup.js';
import { type FastArgon2id, setUpSimdArgon2id } from './simd-argon2id.ts';

// Not instantiateStreaming: that needs the host to know the type of .wasm files.
const download = async (url: string): Promise<ArrayBuffer> => (await fetch(url)).arrayBuffer();

const loader =
  (url: string) =>
  async (imports: WebAssembly.Imports): Promise<WebAssembly.WebAssemblyInstantiatedSource> =>
    WebAssembly.instantiate(await download(url), imports);

/** Rejects where WebAssembly has no SIMD. */
export const loadSimdArgon2id = async (): Promise<FastArgon2id> =>
  setUpSimdArgon2id(await download(fastestUrl));

/** Slower, but needs no SIMD. Rejects where WebAssembly is off, as in Lockdown Mode. */
export const loadWasmArgon2id = async (): Promise<computeHash> =>
  setUpArgon2id(loader(simdUrl), loader(plainUrl));
