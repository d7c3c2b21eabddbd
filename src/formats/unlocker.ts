import { type Bytes, encodeUtf8 } from '../crypto/bytes.ts';
import type { DeriveKey, KdfCost } from '../crypto/kdf.ts';
import { fileErrors } from './errors.ts';
import { LIMITS } from './limits.ts';

function isAffordable(cost: KdfCost): boolean {
  if (cost.kdf === 'pbkdf2') return cost.iterations <= LIMITS.pbkdf2Iterations;
  if (cost.kdf === 'scrypt') return 128 * cost.n * cost.r * cost.p <= LIMITS.scryptWorkBytes;
  if (cost.kdf === 'aes') return cost.rounds <= LIMITS.aesKdfRounds;
  const { memoryKiB, passes, lanes } = cost;
  const isKeePass = cost.kdf === 'argon2';
  return (
    memoryKiB <= LIMITS.argon2MemoryKiB &&
    memoryKiB * passes <= (isKeePass ? LIMITS.keePassArgon2WorkKiB : LIMITS.argon2WorkKiB) &&
    lanes <= (isKeePass ? LIMITS.keePassArgon2Lanes : LIMITS.argon2Lanes)
  );
}

function isWellFormed(cost: KdfCost, salt: Bytes): boolean {
  const numbers = Object.entries(cost).filter(
    ([name]) => !['kdf', 'hash', 'variant'].includes(name),
  );
  if (!numbers.every(([, value]) => Number.isInteger(value) && value > 0)) return false;
  if (cost.kdf === 'scrypt') return cost.n > 1 && Number.isInteger(Math.log2(cost.n));
  if (cost.kdf === 'aes') return salt.length === 32;
  return cost.kdf === 'pbkdf2' || (cost.memoryKiB >= 8 * cost.lanes && salt.length >= 8);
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

  get hasPassword(): boolean {
    return this.#password !== undefined;
  }

  /** Throws `password_needed` when none was given, which is how the user comes to be asked. */
  password(): string {
    if (this.#password === undefined) throw fileErrors.password_needed({ app: this.#app });
    return this.#password;
  }

  /** For a reader that needs the password before it can call `deriveKey`. */
  checkCost(cost: KdfCost, salt: Bytes): void {
    const app = this.#app;
    if (!isWellFormed(cost, salt)) throw fileErrors.damaged({ app });
    if (!isAffordable(cost)) throw fileErrors.too_costly({ app });
  }

  /** Checks the cost before anything else, so that nobody types a password for a hopeless file. */
  async deriveKey(cost: KdfCost, salt: Bytes, length = 32, password?: Bytes): Promise<Bytes> {
    this.checkCost(cost, salt);
    return this.#derive({
      ...cost,
      salt,
      length,
      password: password ?? encodeUtf8(this.password()),
    });
  }
}
