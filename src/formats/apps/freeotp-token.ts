import type { Bytes } from '../../crypto/bytes.ts';
import type { LooseEntry } from '../entries.ts';
import { asText } from '../json.ts';
import { listPart } from './sealed-parts.ts';

/** Java writes bytes as numbers from -128 to 127. */
export function signedBytes(value: unknown): Bytes {
  return Uint8Array.from(listPart(value), (byte) => {
    if (typeof byte !== 'number' || !Number.isInteger(byte) || byte < -128 || byte > 255)
      throw new RangeError('Not a byte');
    return byte;
  });
}

/** The issuer and the name, as the user last renamed them. */
export const tokenLabels = (token: Record<string, unknown>): unknown[] => [
  token.issuerAlt || token.issuerExt || token.issuerInt,
  token.labelAlt || token.label,
];

/** The token record that every FreeOTP shares. */
export function tokenEntry(token: Record<string, unknown>, secret: Bytes): LooseEntry {
  const [issuer, name] = tokenLabels(token);
  const { algo: algorithm, digits, period, counter } = token;
  const isSteam = !/hotp/i.test(asText(token.type)) && token.issuerExt === 'Steam';
  const type = isSteam ? 'steam' : token.type;
  return { type, issuer, name, secret, algorithm, digits, period, counter };
}
