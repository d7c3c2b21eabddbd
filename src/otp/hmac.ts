import type { Bytes } from '../crypto/bytes.ts';

// Shared, since a signer copies its input at once and a new buffer for each code is dear.
const message = new Uint8Array(8);

/** Big-endian, and good until the next call. */
export function counterBytes(counter: number): Bytes {
  for (let at = 7, rest = counter; at >= 0; at--, rest = Math.floor(rest / 256))
    message[at] = rest % 256;
  return message;
}

/** Where the dynamic truncation of RFC 4226, section 5.3, starts to read. */
export const truncationOffset = (mac: Uint8Array): number => (mac.at(-1) as number) & 0xf;

export function truncate(mac: Uint8Array): number {
  const start = truncationOffset(mac);
  let value = 0;
  for (let at = start; at < start + 4; at++) value = (value << 8) | (mac[at] as number);
  return value & 0x7fffffff;
}
