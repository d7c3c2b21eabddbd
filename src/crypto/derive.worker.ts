import { deriveAny } from './derive-any.ts';
import type { Argon2idCost, KdfRequest } from './kdf.ts';
import { loadSimdArgon2id, loadWasmArgon2id } from './wasm-argon2id.ts';

export type WorkerRequest = KdfRequest | { readonly rehearse: Argon2idCost };

// Where WebAssembly is off, plain JavaScript gives the same key.
const fastArgon2id = loadSimdArgon2id()
  .catch(loadWasmArgon2id)
  .catch(() => undefined);
let isDeriving = false;

/** Runs on blanks have the code optimised and the memory mapped. They are short, and give way. */
async function rehearse({ memoryKiB, passes, lanes }: Argon2idCost): Promise<void> {
  const hash = await fastArgon2id;
  const blank = new Uint8Array(16);
  const input = { password: blank, salt: blank, parallelism: lanes, tagLength: 32 };
  const small = { memorySize: memoryKiB / 32, passes };
  for (const cost of [
    ...Array(8).fill(small),
    { memorySize: memoryKiB, passes: 1 },
    small,
    small,
  ]) {
    await new Promise((resolve) => setTimeout(resolve));
    if (!isDeriving) hash?.({ ...input, ...cost });
  }
}

self.onmessage = async ({ data }: MessageEvent<WorkerRequest>): Promise<void> => {
  if ('rehearse' in data) return rehearse(data.rehearse).catch(() => undefined);
  isDeriving = true;
  self.postMessage(await deriveAny(data, await fastArgon2id).catch(() => undefined));
};
