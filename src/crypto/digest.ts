import { type Bytes, encodeHex, encodeUtf8 } from './bytes.ts';

/** Only where another program's format names things by it. */
export const sha1 = async (bytes: Bytes): Promise<Bytes> =>
  new Uint8Array(await crypto.subtle.digest('SHA-1', bytes));

export const sha256 = async (bytes: Bytes): Promise<Bytes> =>
  new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));

export const sha512 = async (bytes: Bytes): Promise<Bytes> =>
  new Uint8Array(await crypto.subtle.digest('SHA-512', bytes));

export const sha256Hex = async (text: string): Promise<string> =>
  encodeHex(await sha256(encodeUtf8(text)));
