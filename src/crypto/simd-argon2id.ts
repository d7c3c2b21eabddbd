// The reference implementation of Argon2, as `@phi-ag/argon2` compiles it. Its own wrapper is not
// used: that takes text, and cuts a password short when it has letters outside ASCII.
import type { computeHash } from 'argon2id/lib/setup.js';

const ARGON2ID = 2;
const VERSION = 0x13;
const PAGE_BYTES = 4096;

interface Argon2Exports {
  readonly memory: WebAssembly.Memory;
  _initialize(): void;
  malloc(length: number): number;
  free(address: number): void;
  /** As in `argon2.h`, with 0 for success. */
  argon2_hash(...values: number[]): number;
}

export type FastArgon2id = computeHash & {
  /** Has the system hand over this much memory now, which it otherwise does page by page in the first call. */
  reserve?(bytes: number): void;
};

/** Rejects where WebAssembly or its SIMD is off. The function throws when memory is short. */
export async function setUpSimdArgon2id(binary: BufferSource): Promise<FastArgon2id> {
  const wasm = (await WebAssembly.instantiate(binary)).instance.exports as unknown as Argon2Exports;
  wasm._initialize();
  // Growing the memory detaches every earlier view of it.
  const heap = (): Uint8Array => new Uint8Array(wasm.memory.buffer);

  function reserve(bytes: number): void {
    const start = wasm.malloc(bytes);
    if (start === 0) return;
    const memory = heap();
    for (let at = start; at < start + bytes; at += PAGE_BYTES) memory[at] = 0;
    wasm.free(start);
  }

  const hash: computeHash = ({ password, salt, passes, memorySize, parallelism, tagLength }) => {
    const length = password.length + salt.length + tagLength;
    const start = wasm.malloc(length);
    if (start === 0) throw new RangeError('No memory for Argon2');
    const saltAt = start + password.length;
    const tagAt = saltAt + salt.length;
    try {
      heap().set(password, start);
      heap().set(salt, saltAt);
      const cost = [passes, memorySize, parallelism];
      const buffers = [start, password.length, saltAt, salt.length, tagAt, tagLength];
      const status = wasm.argon2_hash(...cost, ...buffers, 0, 0, ARGON2ID, VERSION);
      if (status !== 0) throw new RangeError(`Argon2 ended with status ${status}`);
      return heap().slice(tagAt, tagAt + tagLength);
    } finally {
      heap().fill(0, start, start + length);
      wasm.free(start);
    }
  };
  return Object.assign(hash, { reserve });
}
