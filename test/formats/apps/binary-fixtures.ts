import { createHash } from 'node:crypto';

/** Bytes that look random, and are the same on every run. */
export const noise = (length, seed = '') =>
  createHash('shake256', { outputLength: length }).update(String(seed)).digest();

export const latin1 = (text) => Buffer.from(text, 'latin1');

export function flipped(bytes, at) {
  const copy = Buffer.from(bytes);
  copy[at] ^= 1;
  return copy;
}

export const bigEndian = (value, length) =>
  Buffer.from(value.toString(16).padStart(2 * length, '0'), 'hex');
