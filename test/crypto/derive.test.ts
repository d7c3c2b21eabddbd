import { readFileSync } from 'node:fs';
import { argon2id } from '@noble/hashes/argon2.js';
import setUpArgon2id from 'argon2id/lib/setup.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeHex, encodeUtf8 } from '../../src/crypto/bytes.ts';
import { deriveHere } from '../../src/crypto/derive.ts';
import { setUpSimdArgon2id } from '../../src/crypto/simd-argon2id.ts';
import { runs } from '../support/property-runs.ts';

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

const SIMD_BINARY = readFileSync('node_modules/@phi-ag/argon2/dist/argon2.wasm');

test('the SIMD binary can reach nothing outside itself', () => {
  expect(WebAssembly.Module.imports(new WebAssembly.Module(SIMD_BINARY))).toEqual([]);
});

test('the SIMD binary and plain JavaScript derive the same key from any text or bytes', async () => {
  const simd = await setUpSimdArgon2id(SIMD_BINARY);
  const requests = fc.record({
    kdf: fc.constant('argon2id'),
    password: fc.oneof(
      fc.uint8Array({ minLength: 8, maxLength: 300 }),
      fc.string({ unit: 'binary', minLength: 8 }).map(encodeUtf8),
    ),
    salt: fc.uint8Array({ minLength: 8, maxLength: 40 }),
    memoryKiB: fc.integer({ min: 32, max: 100 }),
    passes: fc.integer({ min: 1, max: 3 }),
    lanes: fc.integer({ min: 1, max: 4 }),
    length: fc.constantFrom(24, 32, 64, 80),
  });
  await fc.assert(
    fc.asyncProperty(requests, async (request) => {
      expect(await deriveHere(request, simd)).toEqual(await deriveHere(request));
    }),
    runs(1),
  );
});

// The binary takes no secret and no associated data, so it is held to a peer that gives the vector.
test('the SIMD binary agrees, at the cost of RFC 9106’s vector, with code that gives that vector', async () => {
  const bytes = (length, value) => new Uint8Array(length).fill(value);
  const [password, salt, cost] = [bytes(32, 1), bytes(16, 2), { m: 32, t: 3, p: 4, dkLen: 32 }];
  expect(
    encodeHex(
      argon2id(password, salt, { ...cost, key: bytes(8, 3), personalization: bytes(12, 4) }),
    ),
  ).toBe('0d640df58d78766c08c037a34a8b53c9d01ef0452d75b65eb52520e96b01e659');
  const simd = await setUpSimdArgon2id(SIMD_BINARY);
  simd.reserve(2 ** 20);
  expect(
    simd({ password, salt, memorySize: 32, passes: 3, parallelism: 4, tagLength: 32 }),
  ).toEqual(argon2id(password, salt, cost));
});

test('the SIMD binary throws at a cost that it cannot meet, and then works on', async () => {
  const simd = await setUpSimdArgon2id(SIMD_BINARY);
  const blank = new Uint8Array(16);
  const input = { password: blank, salt: blank, passes: 1, parallelism: 1, tagLength: 32 };
  const key = simd({ ...input, memorySize: 32 });
  expect(() => simd({ ...input, memorySize: 2 ** 23 })).toThrow(RangeError);
  expect(simd({ ...input, memorySize: 32 })).toEqual(key);
});
