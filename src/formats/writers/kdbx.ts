import { chacha20 } from '@noble/ciphers/chacha.js';
import { type Bytes, concatBytes, decodeHex, encodeUtf8 } from '../../crypto/bytes.ts';
import { sha256, sha512 } from '../../crypto/digest.ts';
import type { DeriveKey } from '../../crypto/kdf.ts';
import { randomBytes } from '../../crypto/random.ts';
import { KEY_LENGTH } from '../../crypto/seal.ts';
import { encryptCbc, hmacSha256 } from './encryption.ts';

/** KeePass's mark, then version 4.0. */
const START = '03d9a29a67fb4bb500000400';
const AES_256 = '31c1f2e6bf714350be5805216afc5aff';
const ARGON2ID = '9e298b1956db4773b23dfc3ec6f0a1e6';
const CHACHA20_STREAM = 3;
const COST = { kdf: 'argon2id', memoryKiB: 65_536, passes: 3, lanes: 1 } as const;
const BLOCK_BYTES = 1024 * 1024;
const HEADER_INDEX = 2n ** 64n - 1n;

const FIELD = { end: 0, cipher: 2, compression: 3, masterSeed: 4, iv: 7, kdf: 11 };
const INNER_FIELD = { end: 0, stream: 1, streamKey: 2 };
const VARIANT = { uint32: 0x04, uint64: 0x05, bytes: 0x42 };

const uint64 = (value: number | bigint): Bytes => {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigUint64(0, BigInt(value), true);
  return bytes;
};
const uint32 = (value: number): Bytes => uint64(value).subarray(0, 4);
const sized = (data: Bytes): Bytes => concatBytes(uint32(data.length), data);
const field = (id: number, data: Bytes): Bytes => concatBytes(Uint8Array.of(id), sized(data));
const variant = (type: number, name: string, value: Bytes): Bytes =>
  concatBytes(field(type, encodeUtf8(name)), sized(value));

function outerHeader(masterSeed: Bytes, iv: Bytes, salt: Bytes): Bytes {
  const kdf = concatBytes(
    Uint8Array.of(0, 1),
    variant(VARIANT.bytes, '$UUID', decodeHex(ARGON2ID)),
    variant(VARIANT.bytes, 'S', salt),
    variant(VARIANT.uint64, 'M', uint64(COST.memoryKiB * 1024)),
    variant(VARIANT.uint64, 'I', uint64(COST.passes)),
    variant(VARIANT.uint32, 'P', uint32(COST.lanes)),
    variant(VARIANT.uint32, 'V', uint32(0x13)),
    Uint8Array.of(0),
  );
  return concatBytes(
    decodeHex(START),
    field(FIELD.cipher, decodeHex(AES_256)),
    field(FIELD.compression, uint32(0)),
    field(FIELD.masterSeed, masterSeed),
    field(FIELD.iv, iv),
    field(FIELD.kdf, kdf),
    field(FIELD.end, encodeUtf8('\r\n\r\n')),
  );
}

/** Is given the document's protected values, joined in its order, and masks them. */
export type Protect = (values: Bytes) => Uint8Array;

async function payload(document: (protect: Protect) => string): Promise<Bytes> {
  const streamKey = randomBytes(64);
  const hash = await sha512(streamKey);
  return concatBytes(
    field(INNER_FIELD.stream, uint32(CHACHA20_STREAM)),
    field(INNER_FIELD.streamKey, streamKey),
    field(INNER_FIELD.end, new Uint8Array()),
    encodeUtf8(document((values) => chacha20(hash.subarray(0, 32), hash.subarray(32, 44), values))),
  );
}

/** A KDBX 4 database around a KeePass XML document. */
export async function sealKdbx(
  document: (protect: Protect) => string,
  password: string,
  derive: DeriveKey,
): Promise<Bytes> {
  const [masterSeed, iv, salt] = [randomBytes(32), randomBytes(16), randomBytes(32)];
  const composite = await sha256(await sha256(encodeUtf8(password)));
  const derived = await derive({ ...COST, password: composite, salt, length: KEY_LENGTH });
  const seeded = concatBytes(masterSeed, derived);
  const macBase = await sha512(concatBytes(seeded, Uint8Array.of(1)));
  const mac = async (index: number | bigint, data: Bytes): Promise<Bytes> =>
    hmacSha256(await sha512(concatBytes(uint64(index), macBase)), data);

  const header = outerHeader(masterSeed, iv, salt);
  const body = await encryptCbc(await sha256(seeded), iv, await payload(document));
  const parts = [header, await sha256(header), await mac(HEADER_INDEX, header)];
  // One block more than the body fills: an empty one ends the file.
  for (let index = 0; index <= Math.ceil(body.length / BLOCK_BYTES); index++) {
    const block = sized(body.subarray(index * BLOCK_BYTES, (index + 1) * BLOCK_BYTES));
    parts.push(await mac(index, concatBytes(uint64(index), block)), block);
  }
  return concatBytes(...parts);
}
