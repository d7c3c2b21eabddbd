import { argon2d, argon2id } from '@noble/hashes/argon2.js';
import { expect, test } from 'vitest';
import { wasmArgon2 } from '../../src/crypto/wasm-argon2.ts';

// Its callers fall back to plain JavaScript, so their tests would not notice it failing.
test.each([
  ['d', argon2d],
  ['id', argon2id],
])('Argon2%s in WebAssembly gives the key that plain JavaScript does', async (variant, plain) => {
  const [password, salt] = [new Uint8Array(32).fill(1), new Uint8Array(32).fill(2)];
  const cost = { kdf: 'argon2', variant, version: 0x13, memoryKiB: 300, passes: 2, lanes: 32 };
  expect(await wasmArgon2({ ...cost, password, salt, length: 32 })).toEqual(
    plain(password, salt, { m: 300, t: 2, p: 32, dkLen: 32 }),
  );
});
