import { poly1305 } from '@noble/ciphers/_poly1305.js';
import { chacha20, hchacha } from '@noble/ciphers/chacha.js';
import { equalBytes } from '@noble/ciphers/utils.js';
import { type Bytes, concatBytes, encodeUtf8 } from '../crypto/bytes.ts';

const BLOCK_BYTES = 64;
const MAC_BYTES = 16;
const FINAL_TAG = 3;

const toWords = (bytes: Bytes): Uint32Array => new Uint32Array(bytes.slice().buffer);

function streamKeys(key: Bytes, header: Bytes): [subkey: Bytes, nonce: Bytes] {
  const subkey = new Uint32Array(8);
  const constant = toWords(encodeUtf8('expand 32-byte k'));
  hchacha(constant, toWords(key), toWords(header.subarray(0, 16)), subkey);
  return [
    new Uint8Array(subkey.buffer),
    concatBytes(Uint8Array.of(1, 0, 0, 0), header.subarray(16)),
  ];
}

/**
 * Opens the first message of libsodium's `crypto_secretstream_xchacha20poly1305`, which is not laid
 * out like the AEAD of that name. `undefined` for a wrong key or changed data.
 */
export function openSecretstream(key: Bytes, header: Bytes, data: Bytes): Uint8Array | undefined {
  if (data.length <= MAC_BYTES) return undefined;
  const [subkey, nonce] = streamKeys(key, header);
  const keystream = chacha20(subkey, nonce, new Uint8Array(2 * BLOCK_BYTES));

  const body = data.subarray(1, -MAC_BYTES);
  const lengths = new Uint8Array(16);
  new DataView(lengths.buffer).setBigUint64(8, BigInt(BLOCK_BYTES + body.length), true);
  const authenticated = concatBytes(
    data.subarray(0, 1),
    keystream.subarray(BLOCK_BYTES + 1),
    body,
    // libsodium pads by the remainder, not up to a multiple.
    new Uint8Array(body.length % 16),
    lengths,
  );
  const mac = poly1305(authenticated, keystream.subarray(0, 32));
  if (!equalBytes(mac, data.subarray(-MAC_BYTES))) return undefined;
  return chacha20(subkey, nonce, body, undefined, 2);
}

/** The one and final message of libsodium's `crypto_secretstream_xchacha20poly1305`. */
export function sealSecretstream(key: Bytes, header: Bytes, plaintext: Bytes): Bytes {
  const [subkey, nonce] = streamKeys(key, header);

  // The stream's first block becomes the key of the MAC, and its second carries the tag.
  const blocks = concatBytes(new Uint8Array(2 * BLOCK_BYTES), plaintext);
  blocks[BLOCK_BYTES] = FINAL_TAG;
  const stream = chacha20(subkey, nonce, blocks);
  const message = stream.subarray(BLOCK_BYTES);
  const trailer = new DataView(new ArrayBuffer((plaintext.length % 16) + 16));
  trailer.setBigUint64(trailer.byteLength - 8, BigInt(message.length), true);
  const mac = poly1305(
    concatBytes(message, new Uint8Array(trailer.buffer)),
    stream.subarray(0, 32),
  );
  return concatBytes(message.subarray(0, 1), message.subarray(BLOCK_BYTES), mac);
}
