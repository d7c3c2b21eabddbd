import type { Bytes } from './bytes.ts';

export interface Argon2idCost {
  readonly memoryKiB: number;
  readonly passes: number;
  readonly lanes: number;
}

export interface Argon2idRequest extends Argon2idCost {
  readonly kdf: 'argon2id';
  readonly password: Bytes;
  readonly salt: Bytes;
  /** Of the key, in bytes. */
  readonly length: number;
}

export type KdfRequest = Argon2idRequest;

/** Derives a key. Whoever needs one takes this as a parameter, so that browsers can use a worker. */
export type DeriveKey = (request: KdfRequest) => Promise<Bytes>;
