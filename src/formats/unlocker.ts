import { type Bytes, encodeUtf8 } from '../crypto/bytes.ts';
import type { DeriveKey, KdfCost } from '../crypto/kdf.ts';
import { fileErrors } from './errors.ts';
import { LIMITS } from './limits.ts';

function isAffordable(cost: KdfCost): boolean {
  if (cost.kdf === 'pbkdf2') return cost.iterations <= LIMITS.pbkdf2Iterations;
  if (cost.kdf === 'scrypt') return 128 * cost.n * cost.r * cost.p <= LIMITS.scryptWorkBytes;
  const { memoryKiB, passes, lanes } = cost;
  return (
    memoryKiB <= LIMITS.argon2MemoryKiB &&
    memoryKiB * passes <= LIMITS.argon2WorkKiB &&
    lanes <= LIMITS.argon2Lanes
  );
}

function isWellFormed(cost: KdfCost): boolean {
  const numbers = Object.entries(cost).filter(([name]) => name !== 'kdf' && name !== 'hash');
  if (!numbers.every(([, value]) => Number.isInteger(value) && value > 0)) return false;
  if (cost.kdf === 'scrypt') return cost.n > 1 && Number.isInteger(Math.log2(cost.n));
  return cost.kdf === 'pbkdf2' || cost.memoryKiB >= 8 * cost.lanes;
}

/** A reader's only way to the file's password, and to keys derived within the limits. */
export class Unlocker {
  /** KeePass's second secret, if the user gave one. */
  readonly keyFile: Bytes | undefined;
  readonly #app: string;
  readonly #password: string | undefined;
  readonly #derive: DeriveKey;

  constructor(app: string, password: string | undefined, derive: DeriveKey, keyFile?: Bytes) {
    this.keyFile = keyFile;
    this.#app = app;
    this.#password = password;
    this.#derive = derive;
  }

  /** Throws `password_needed` when none was given, which is how the user comes to be asked. */
  password(): string {
    if (this.#password === undefined) throw fileErrors.password_needed({ app: this.#app });
    return this.#password;
  }

  /** Checks the cost before anything else, so that nobody types a password for a hopeless file. */
  async deriveKey(cost: KdfCost, salt: Bytes, length = 32, password?: Bytes): Promise<Bytes> {
    const app = this.#app;
    if (!isWellFormed(cost) || (cost.kdf === 'argon2id' && salt.length < 8))
      throw fileErrors.damaged({ app });
    if (!isAffordable(cost)) throw fileErrors.too_costly({ app });
    return this.#derive({
      ...cost,
      salt,
      length,
      password: password ?? encodeUtf8(this.password()),
    });
  }
}
