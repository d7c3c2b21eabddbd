const SAMPLED_BYTES = 1024;

/** A file's first bytes, one character each, for matching against marks. */
export const headOf = (bytes: Uint8Array, length = 32): string =>
  String.fromCharCode(...bytes.subarray(0, length));

/** Whether the bytes could be ciphertext: about as varied as chance, and about half above 127. */
export function looksRandom(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLED_BYTES);
  const variety = new Set(sample).size / (256 * (1 - (255 / 256) ** sample.length));
  const highShare = sample.filter((byte) => byte > 127).length / sample.length;
  return variety > 0.75 && Math.abs(highShare - 0.5) < 0.25;
}
