import { encodeHex, encodeUtf8 } from './bytes.ts';

export const sha256Hex = async (text: string): Promise<string> =>
  encodeHex(new Uint8Array(await crypto.subtle.digest('SHA-256', encodeUtf8(text))));
