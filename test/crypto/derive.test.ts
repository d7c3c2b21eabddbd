import { readFileSync } from 'node:fs';
import setUpArgon2id from 'argon2id/lib/setup.js';
import { expect, test } from 'vitest';
import { encodeUtf8 } from '../../src/crypto/bytes.ts';
import { deriveHere } from '../../src/crypto/derive.ts';

const load = (name) => (imports) =>
  WebAssembly.instantiate(readFileSync(`node_modules/argon2id/dist/${name}.wasm`), imports);

test.each(['short', 'long enough for WebAssembly'])(
  'WebAssembly and plain JavaScript derive the same key from "%s"',
  async (text) => {
    const fast = await setUpArgon2id(load('simd'), load('no-simd'));
    const request = {
      kdf: 'argon2id',
      password: encodeUtf8(text),
      salt: new Uint8Array(16).fill(7),
      memoryKiB: 256,
      passes: 3,
      lanes: 4,
      length: 32,
    };
    const key = await deriveHere(request, fast);
    expect(key).toHaveLength(32);
    expect(key).toEqual(await deriveHere(request));
  },
);
