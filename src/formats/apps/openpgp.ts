import type { Reader } from '../reader.ts';
import { openPgpErrors } from './errors.ts';

// Packet types of RFC 9580, each with the bytes that its body may start with.
const LEADING_PACKETS = new Map([
  [1, [3, 6]], // A session key for a public key.
  [3, [4, 5, 6]], // A session key for a password.
  [10, [0x50]], // The marker, "PGP".
]);
const DATA_PACKETS = new Map([
  [18, [1, 2]],
  [20, [1]],
]);
/** The oldest kind of encrypted data, which has no version byte. */
const UNPROTECTED_DATA = 9;
const MOST_RECIPIENTS = 100;

interface Packet {
  readonly type: number;
  readonly bodyStart: number;
  /** Meaningless for data packets, which may come in pieces. */
  readonly length: number;
}

function packetAt(bytes: Uint8Array, start: number): Packet | undefined {
  const [header = 0, first = 0, second = 0] = bytes.subarray(start, start + 3);
  const withLength = (type: number, from: number, size: number): Packet => ({
    type,
    bodyStart: from + size,
    length: bytes.subarray(from, from + size).reduce((value, byte) => value * 256 + byte, 0),
  });
  if (header < 0x80) return undefined;
  if (header < 0xc0) return withLength((header >> 2) & 0x0f, start + 1, (1 << (header & 3)) % 8);
  const type = header & 0x3f;
  if (first === 255) return withLength(type, start + 2, 4);
  if (first < 192 || first >= 224) return withLength(type, start + 1, 1);
  return { type, bodyStart: start + 3, length: (first - 192) * 256 + second + 192 };
}

/** Session keys and then data. One byte would not do: andOTP's backups start with any. */
function isBinaryMessage(bytes: Uint8Array): boolean {
  let packet = packetAt(bytes, 0);
  for (let count = 0; packet && count <= MOST_RECIPIENTS; count++) {
    const { type, bodyStart, length } = packet;
    const version = bytes[bodyStart] ?? -1;
    if (type === UNPROTECTED_DATA || DATA_PACKETS.get(type)?.includes(version)) return count > 0;
    if (!LEADING_PACKETS.get(type)?.includes(version)) return false;
    packet = packetAt(bytes, bodyStart + length);
  }
  return false;
}

export const openPgpReader: Reader = {
  app: 'OpenPGP',
  // Only at the start: a password manager's CSV may quote a message in a note.
  recognises: ({ bytes, text = '' }) =>
    /^\s*-----BEGIN PGP MESSAGE-----/.test(text) || isBinaryMessage(bytes),
  read() {
    throw openPgpErrors.encrypted();
  },
};
