import { hmac } from '@noble/hashes/hmac.js';
import { sha224 } from '@noble/hashes/sha2.js';

/** In a module of its own, so that it loads only when it is used. */
export const signSha224 = (key: Uint8Array, message: Uint8Array): Uint8Array =>
  hmac(sha224, key, message);
