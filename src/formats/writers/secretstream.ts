import { poly1305 } from '@noble/ciphers/_poly1305.js';
import { chacha20, hchacha } from '@noble/ciphers/chacha.js';
import { type Bytes, concatBytes, encodeUtf8 } from '../../crypto/bytes.ts';

const BLOCK_BYTES = 64;
const FINAL_TAG = 3;

const toWords = (bytes: Bytes): Uint32Array => new Uint32Array(bytes.slice().buffer);

/** The one and final message of libsodium's `crypto_secretstream_xchacha20poly1305`. */
export function sealSecretstream(key: Bytes, header: Bytes, plaintext: Bytes): Bytes {
  const subkey = new Uint32Array(8);
  const constant = toWords(encodeUtf8('expand 32-byte k'));
  hchacha(constant, toWords(key), toWords(header.subarray(0, 16)), subkey);
  const nonce = concatBytes(Uint8Array.of(1, 0, 0, 0), header.subarray(16));

  // The stream's first block becomes the key of the MAC, and its second carries the tag.
  const blocks = concatBytes(new Uint8Array(2 * BLOCK_BYTES), plaintext);
  blocks[BLOCK_BYTES] = FINAL_TAG;
  const stream = chacha20(new Uint8Array(subkey.buffer), nonce, blocks);
  const message = stream.subarray(BLOCK_BYTES);
  const trailer = new DataView(new ArrayBuffer((plaintext.length % 16) + 16));
  trailer.setBigUint64(trailer.byteLength - 8, BigInt(message.length), true);
  const mac = poly1305(
    concatBytes(message, new Uint8Array(trailer.buffer)),
    stream.subarray(0, 32),
  );
  return concatBytes(message.subarray(0, 1), message.subarray(BLOCK_BYTES), mac);
}
