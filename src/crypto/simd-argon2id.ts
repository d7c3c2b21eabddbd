// The reference implementation of Argon2, as `@phi-ag/argon2` compiles it. Its own wrapper is not
// used: that takes text, and cuts a password short when it has letters outside ASCII.
import type { computeHash } from 'argon2id/lib/setup.js';

const ARGON2ID = 2;
const VERSION = 0x13;

interface Argon2Exports {
  readonly memory: WebAssembly.Memory;
  _initialize(): void;
  malloc(length: number): number;
  free(address: number): void;
  /** As in `argon2.h`, with 0 for success. */
  argon2_hash(...values: number[]): number;
}

/** Rejects where WebAssembly or its SIMD is off. The function throws when memory is short. */
export async function setUpSimdArgon2id(binary: BufferSource): Promise<computeHash> {
  const wasm = (await WebAssembly.instantiate(binary)).instance.exports as unknown as Argon2Exports;
  wasm._initialize();
  // Growing the memory detaches every earlier view of it.
  const heap = (): Uint8Array => new Uint8Array(wasm.memory.buffer);

  return ({ password, salt, passes, memorySize, parallelism, tagLength }) => {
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
}
