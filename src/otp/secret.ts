import { encodeBase32 } from './base32.ts';
import { isWholeBetween } from './settings.ts';
import { toolkitErrors } from './toolkit-errors.ts';

const DEFAULT_BYTES = 20;
const MIN_BYTES = 10;
const MAX_BYTES = 1000;

export type SecretSize =
  number | { bytes?: number; characters?: undefined } | { characters: number; bytes?: undefined };

function randomBase32(bytes: number): string {
  if (!isWholeBetween(bytes, MIN_BYTES, MAX_BYTES)) throw toolkitErrors.invalid_secret_size();
  return encodeBase32(crypto.getRandomValues(new Uint8Array(bytes)));
}

/** A random secret in base32; 20 bytes by default. A plain number counts bytes. */
export function generateSecret(size: SecretSize = {}): string {
  if (typeof size !== 'object' || size === null) return randomBase32(size);
  const { bytes, characters, ...unknown } = size;
  if (Object.keys(unknown).length > 0) throw toolkitErrors.invalid_secret_size();
  if (characters === undefined) return randomBase32(bytes === undefined ? DEFAULT_BYTES : bytes);
  if (bytes !== undefined || !isWholeBetween(characters, 0, (MAX_BYTES * 8) / 5)) {
    throw toolkitErrors.invalid_secret_size();
  }
  // Bits beyond the last whole byte are zero, and "A" spells zero.
  return randomBase32(Math.floor((characters * 5) / 8)).padEnd(characters, 'A');
}
