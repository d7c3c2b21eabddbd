import { poly1305 } from '@noble/ciphers/_poly1305.js';
import { chacha20, hchacha } from '@noble/ciphers/chacha.js';
import { equalBytes } from '@noble/ciphers/utils.js';
import { type Bytes, concatBytes, encodeUtf8 } from '../../crypto/bytes.ts';

const BLOCK_BYTES = 64;
const MAC_BYTES = 16;

const toWords = (bytes: Bytes): Uint32Array => new Uint32Array(bytes.slice().buffer);

/**
 * Opens the first message of libsodium's `crypto_secretstream_xchacha20poly1305`, which is not laid
 * out like the AEAD of that name. `undefined` for a wrong key or changed data.
 */
export function openSecretstream(key: Bytes, header: Bytes, data: Bytes): Uint8Array | undefined {
  if (data.length <= MAC_BYTES) return undefined;
  const subkeyWords = new Uint32Array(8);
  const constant = toWords(encodeUtf8('expand 32-byte k'));
  hchacha(constant, toWords(key), toWords(header.subarray(0, 16)), subkeyWords);
  const subkey = new Uint8Array(subkeyWords.buffer);
  const nonce = concatBytes(Uint8Array.of(1, 0, 0, 0), header.subarray(16));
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
