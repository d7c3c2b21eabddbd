import { argon2id as hashWasmArgon2id } from 'hash-wasm';
import { encodeUtf8 } from '../../src/crypto/bytes.ts';
import { randomBytes } from '../../src/crypto/random.ts';
import { loadSimdArgon2id, loadWasmArgon2id } from '../../src/crypto/wasm-argon2id.ts';
import { PASSPHRASE_COST } from '../../src/vault/passphrase.ts';
import { timed } from './timed.ts';

const { memoryKiB: memorySize, passes, lanes: parallelism } = PASSPHRASE_COST;
const input = {
  password: encodeUtf8('correct horse battery staple'),
  salt: randomBytes(16),
  memorySize,
  parallelism,
};
const loaded = loadWasmArgon2id();
const loadedSimd = loadSimdArgon2id();

/** One bare call each, with the code already compiled and its memory in place. */
export const argon2 = {
  async argon2id(): Promise<number> {
    const hash = await loaded;
    return timed(() => hash({ ...input, passes, tagLength: 32 }));
  },
  async simd(): Promise<number> {
    const hash = await loadedSimd;
    return timed(() => hash({ ...input, passes, tagLength: 32 }));
  },
  hashWasm: (): Promise<number> =>
    timed(() => hashWasmArgon2id({ ...input, iterations: passes, hashLength: 32 })),
};
