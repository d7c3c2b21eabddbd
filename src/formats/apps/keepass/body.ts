import { chacha20 } from '@noble/ciphers/chacha.js';
import { equalBytes } from '@noble/ciphers/utils.js';
import { type Bytes, concatBytes, joinBytes } from '../../../crypto/bytes.ts';
import { sha256, sha512 } from '../../../crypto/digest.ts';
import { openCbc } from '../../ciphers.ts';
import { LIMITS, limitErrors } from '../../limits.ts';
import { Cursor, numberOf, required } from './cursor.ts';
import type { Header3, Header4 } from './header.ts';

const HEADER_INDEX = -1;

async function decrypt(header: Header3 | Header4, key: Bytes, data: Bytes): Promise<Bytes> {
  if (header.cipher === 'chacha20') return chacha20(key, header.iv, data) as Bytes;
  return required(await openCbc(key, header.iv, data));
}

/** Looks at the start alone, so that damage further on is never taken for a wrong key. */
async function fitsStart(header: Header3, key: Bytes): Promise<boolean> {
  const { cipher, iv, startBytes, body } = header;
  const start = new Cursor(body).take(startBytes.length);
  if (cipher === 'chacha20') return equalBytes(chacha20(key, iv, startBytes), start);
  const aesKey = await crypto.subtle.importKey('raw', key, 'AES-CBC', false, ['encrypt']);
  const encrypted = await crypto.subtle.encrypt({ name: 'AES-CBC', iv }, aesKey, startBytes);
  return equalBytes(new Uint8Array(encrypted, 0, start.length), start);
}

function checkBlockCount(blocks: Bytes[]): void {
  if (blocks.length > LIMITS.keePassBlocks) throw limitErrors.too_complex();
}

async function openVersion3(header: Header3, key: Bytes): Promise<Bytes | undefined> {
  if (!(await fitsStart(header, key))) return undefined;
  const cursor = new Cursor(await decrypt(header, key, header.body));
  cursor.take(header.startBytes.length);
  for (const blocks: Bytes[] = []; ; checkBlockCount(blocks)) {
    const [index, hash, block] = [cursor.take(4), cursor.take(32), cursor.sized()];
    if (numberOf(index) !== blocks.length) throw new RangeError('Misplaced block');
    if (block.length === 0) return joinBytes(blocks);
    if (!equalBytes(hash, await sha256(block))) throw new RangeError('Changed block');
    blocks.push(block);
  }
}

function indexBytes(index: number): Bytes {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigInt64(0, BigInt(index), true);
  return bytes;
}

async function openVersion4(
  header: Header4,
  key: Bytes,
  hmacBase: Bytes,
): Promise<Bytes | undefined> {
  async function isSigned(index: number, hmac: Bytes, data: Bytes): Promise<boolean> {
    const bytes = await sha512(concatBytes(indexBytes(index), hmacBase));
    const algorithm = { name: 'HMAC', hash: 'SHA-256' };
    const hmacKey = await crypto.subtle.importKey('raw', bytes, algorithm, false, ['verify']);
    return crypto.subtle.verify('HMAC', hmacKey, hmac, data);
  }
  if (!(await isSigned(HEADER_INDEX, header.hmac, header.bytes))) return undefined;
  const cursor = new Cursor(header.body);
  for (const blocks: Bytes[] = []; ; checkBlockCount(blocks)) {
    const [hmac, length] = [cursor.take(32), cursor.take(4)];
    const block = cursor.take(numberOf(length));
    const signed = concatBytes(indexBytes(blocks.length), length, block);
    if (!(await isSigned(blocks.length, hmac, signed))) throw new RangeError('Changed block');
    if (block.length === 0) return decrypt(header, key, joinBytes(blocks));
    blocks.push(block);
  }
}

/** The checked and decrypted body, perhaps still compressed. `undefined` for a wrong key. */
export async function openBody(
  header: Header3 | Header4,
  derivedKey: Bytes,
): Promise<Bytes | undefined> {
  const seeded = concatBytes(header.masterSeed, derivedKey);
  const key = await sha256(seeded);
  if (header.major === 3) return openVersion3(header, key);
  return openVersion4(header, key, await sha512(concatBytes(seeded, Uint8Array.of(1))));
}
