import { type Bytes, decodeBase64, decodeHex, decodeUtf8 } from '../../crypto/bytes.ts';
import { asText, parseJson } from '../json.ts';

// What these throw is uncatalogued, and so reported as a damaged file.

function checkLength(bytes: Bytes, length: number | undefined): Bytes {
  if (bytes.length === 0 || bytes.length !== (length ?? bytes.length))
    throw new RangeError('Wrong length');
  return bytes;
}

export const base64Part = (value: unknown, length?: number): Bytes =>
  checkLength(decodeBase64(asText(value)), length);

export const hexPart = (value: unknown, length?: number): Bytes =>
  checkLength(decodeHex(asText(value)), length);

export const parsePlaintext = (plaintext: Bytes): unknown => parseJson(decodeUtf8(plaintext));

export function listPart(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new TypeError('Not a list');
  return value;
}
