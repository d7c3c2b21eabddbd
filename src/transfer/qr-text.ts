import type { Bytes } from '../crypto/bytes.ts';
import { decodeBase32, encodeBase32 } from '../otp/base32.ts';
import { transferErrors } from './errors.ts';

const VERSION = '1';

type Kind = 'RECEIVE' | 'SEND';

/** Capitals and digits pack tightly in a QR code, and no camera app takes them for a web address. */
export const writeQrText = (kind: Kind, bytes: Bytes): string =>
  `TUMBLER-${kind} ${VERSION} ${encodeBase32(bytes)}`;

/** `undefined` unless the text is of that kind and holds just `length` bytes. Throws `newer`. */
export function readQrText(kind: Kind, text: string, length: number): Bytes | undefined {
  const [start, found, version] = /^TUMBLER-([A-Z]+) (\d+) /.exec(text) ?? [];
  if (!start || found !== kind) return undefined;
  if (Number(version) > Number(VERSION)) throw transferErrors.newer();
  const body = text.slice(start.length);
  if (body.length !== Math.ceil((length * 8) / 5) || /[^A-Z2-7]/.test(body)) return undefined;
  const bytes = decodeBase32(body);
  return writeQrText(kind, bytes) === text ? bytes : undefined;
}
