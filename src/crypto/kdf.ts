import type { Bytes } from './bytes.ts';

export interface Argon2idCost {
  readonly memoryKiB: number;
  readonly passes: number;
  readonly lanes: number;
}

/** Argon2 as KeePass has it, where the file chooses the variant and the version. */
export interface Argon2Cost extends Argon2idCost {
  readonly kdf: 'argon2';
  readonly variant: 'd' | 'id';
  readonly version: 0x10 | 0x13;
}

export type KdfCost =
  | Argon2Cost
  | { readonly kdf: 'aes'; readonly rounds: number }
  | ({ readonly kdf: 'argon2id' } & Argon2idCost)
  | { readonly kdf: 'scrypt'; readonly n: number; readonly r: number; readonly p: number }
  | {
      readonly kdf: 'pbkdf2';
      readonly hash: 'SHA-1' | 'SHA-256' | 'SHA-512';
      readonly iterations: number;
    };

export type KdfRequest = KdfCost & {
  readonly password: Bytes;
  readonly salt: Bytes;
  /** Of the key, in bytes. */
  readonly length: number;
};

/** Derives a key. Whoever needs one takes this as a parameter, so that browsers can use a worker. */
export type DeriveKey = (request: KdfRequest) => Promise<Bytes>;
