/** Bytes that WebCrypto accepts: not backed by shared memory. */
export type Bytes = Uint8Array<ArrayBuffer>;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { fatal: true });

export const encodeUtf8 = (text: string): Bytes => encoder.encode(text) as Bytes;
export const decodeUtf8 = (bytes: Uint8Array): string => decoder.decode(bytes);

/** The part of `target` that the text fills; `undefined` when it does not fit. */
export function encodeUtf8Into(text: string, target: Bytes): Bytes | undefined {
  const { read, written } = encoder.encodeInto(text, target);
  return read === text.length ? target.subarray(0, written) : undefined;
}

export const concatBytes = (...parts: Uint8Array[]): Bytes => joinBytes(parts);

/** Takes more parts than a call can take as arguments. */
export function joinBytes(parts: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function encodeBase64(bytes: Uint8Array & { toBase64?(): string }): string {
  if (bytes.toBase64) return bytes.toBase64();
  // In pieces, as a call takes only so many arguments.
  const pieceLength = 8192;
  let binary = '';
  for (let start = 0; start < bytes.length; start += pieceLength) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + pieceLength));
  }
  return btoa(binary);
}

/** Throws when the text is not base64. */
export function decodeBase64(text: string): Bytes {
  const native = Uint8Array as { fromBase64?(text: string): Bytes };
  if (native.fromBase64) return native.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export const encodeHex = (bytes: Uint8Array & { toHex?(): string }): string =>
  bytes.toHex?.() ?? Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

export const isHex = (text: string): boolean => text.length % 2 === 0 && !/[^\da-f]/i.test(text);

/** Throws a `SyntaxError` when the text is not whole bytes in hex. */
export function decodeHex(text: string): Bytes {
  if (!isHex(text)) throw new SyntaxError('Not hex');
  return Uint8Array.from(text.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

/** Without padding. */
export const encodeBase64Url = (bytes: Bytes): string =>
  encodeBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
