import { md5 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** In a module of its own, so that it loads only when it is used. */
export const md5Hex = (text: string): string => bytesToHex(md5(utf8ToBytes(text)));
