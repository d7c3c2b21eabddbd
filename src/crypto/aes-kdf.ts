import { type Bytes, concatBytes } from './bytes.ts';
import { sha256 } from './digest.ts';

const BLOCK_BYTES = 16;
const ROUNDS_AT_ONCE = 65_536;

/** CBC over zeros encrypts its IV again and again, which lets WebCrypto do many rounds a call. */
async function encryptRepeatedly(key: CryptoKey, start: Bytes, rounds: number): Promise<Bytes> {
  const zeros = new Uint8Array(Math.min(rounds, ROUNDS_AT_ONCE) * BLOCK_BYTES);
  let iv = start;
  for (let left = rounds; left > 0; left -= ROUNDS_AT_ONCE) {
    const blocks = zeros.subarray(0, left * BLOCK_BYTES);
    const chain = await crypto.subtle.encrypt({ name: 'AES-CBC', iv }, key, blocks);
    iv = new Uint8Array(chain.slice(blocks.length - BLOCK_BYTES, blocks.length));
  }
  return iv;
}

/** KeePass's AES-KDF, from 32 bytes to 32 bytes. */
export async function aesKdf(input: Bytes, seed: Bytes, rounds: number): Promise<Bytes> {
  const key = await crypto.subtle.importKey('raw', seed, 'AES-CBC', false, ['encrypt']);
  const halves = [input.slice(0, BLOCK_BYTES), input.slice(BLOCK_BYTES)];
  const encrypted = await Promise.all(halves.map((half) => encryptRepeatedly(key, half, rounds)));
  return sha256(concatBytes(...encrypted));
}
