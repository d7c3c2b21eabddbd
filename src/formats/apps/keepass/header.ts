import { equalBytes } from '@noble/ciphers/utils.js';
import { type Bytes, decodeUtf8, encodeHex } from '../../../crypto/bytes.ts';
import { sha256 } from '../../../crypto/digest.ts';
import type { KdfCost } from '../../../crypto/kdf.ts';
import { Cursor, numberOf, required } from './cursor.ts';
import { keePassErrors } from './errors.ts';
import { type InnerStream, innerStreamOf } from './inner-stream.ts';

const KDBX_MARK = 0x67;
const FIELD = {
  cipher: 2,
  compression: 3,
  masterSeed: 4,
  kdfSeed: 5,
  kdfRounds: 6,
  iv: 7,
  streamKey: 8,
  startBytes: 9,
  streamId: 10,
  kdfParameters: 11,
} as const;

const AES = '31c1f2e6bf714350be5805216afc5aff';
const CHACHA20 = 'd6038a2b8b6f4cb5a524339a31dbb59a';
const TWOFISH = 'ad68f29f576f4bb9a36ad47af965346c';
const AES_KDFS = ['c9d9f39a628a4460bf740d08c18a4fea', '7c02bb8279a74ac0927d114a00648238'];
const ARGON2_VARIANTS: Readonly<Record<string, 'd' | 'id'>> = {
  ef636ddf8c29444b91f7a9a403e30a0c: 'd',
  '9e298b1956db4773b23dfc3ec6f0a1e6': 'id',
};

interface Kdf {
  readonly cost: KdfCost;
  readonly salt: Bytes;
}

interface Common extends Kdf {
  /** The header as the file has it, which its hash and its HMAC cover. */
  readonly bytes: Bytes;
  readonly cipher: 'aes' | 'chacha20';
  readonly iv: Bytes;
  readonly masterSeed: Bytes;
  readonly isCompressed: boolean;
  readonly body: Bytes;
}

export interface Header3 extends Common {
  readonly major: 3;
  /** What the body decrypts to at its start, under the right key. */
  readonly startBytes: Bytes;
  readonly stream: InnerStream;
}

export interface Header4 extends Common {
  readonly major: 4;
  readonly hmac: Bytes;
}

const aesKdfOf = (seed: Bytes | undefined, rounds: Bytes | undefined): Kdf => ({
  cost: { kdf: 'aes', rounds: numberOf(required(rounds, 8)) },
  salt: required(seed).slice(),
});

function readKdfParameters(bytes: Bytes): Kdf {
  const cursor = new Cursor(bytes);
  if (cursor.number(2) >> 8 > 1) throw keePassErrors.newer();
  const values = new Map<string, Bytes>();
  while (cursor.number(1) !== 0) values.set(decodeUtf8(cursor.sized()), cursor.sized());
  const id = encodeHex(required(values.get('$UUID'), 16));
  if (AES_KDFS.includes(id)) return aesKdfOf(values.get('S'), values.get('R'));
  const variant = ARGON2_VARIANTS[id];
  // Argon2's optional secret and associated data, which no KeePass app offers to set.
  if (!variant || values.get('K')?.length || values.get('A')?.length)
    throw keePassErrors.unknown_encryption();
  const number = (name: string): number => numberOf(required(values.get(name)));
  const version = number('V');
  if (version !== 0x10 && version !== 0x13) throw keePassErrors.unknown_encryption();
  const memoryKiB = Math.floor(number('M') / 1024);
  return {
    cost: { kdf: 'argon2', variant, version, memoryKiB, passes: number('I'), lanes: number('P') },
    salt: required(values.get('S')).slice(),
  };
}

function readEncryption(fields: Map<number, Bytes>): Omit<Common, keyof Kdf | 'bytes' | 'body'> {
  const id = encodeHex(required(fields.get(FIELD.cipher), 16));
  if (id === TWOFISH) throw keePassErrors.twofish();
  if (id !== AES && id !== CHACHA20) throw keePassErrors.unknown_encryption();
  const compression = numberOf(required(fields.get(FIELD.compression), 4));
  if (compression > 1) throw keePassErrors.newer();
  return {
    cipher: id === AES ? 'aes' : 'chacha20',
    iv: required(fields.get(FIELD.iv), id === AES ? 16 : 12),
    masterSeed: required(fields.get(FIELD.masterSeed), 32),
    isCompressed: compression === 1,
  };
}

/** Reads all that a database says without its key, and refuses one that no key would open here. */
export async function readHeader(file: Bytes): Promise<Header3 | Header4> {
  const cursor = new Cursor(file);
  if (cursor.take(8)[4] !== KDBX_MARK) throw keePassErrors.older();
  // A higher minor version only adds what a reader may pass over.
  cursor.take(2);
  const major = cursor.number(2);
  if (major < 3) throw keePassErrors.older();
  if (major > 4) throw keePassErrors.newer();
  const fields = cursor.fields(major === 3 ? 2 : 4);
  const bytes = cursor.passed;
  if (major === 3) {
    return {
      major,
      bytes,
      ...readEncryption(fields),
      ...aesKdfOf(fields.get(FIELD.kdfSeed), fields.get(FIELD.kdfRounds)),
      startBytes: required(fields.get(FIELD.startBytes), 32),
      stream: innerStreamOf(fields.get(FIELD.streamId), fields.get(FIELD.streamKey)),
      body: cursor.rest,
    };
  }
  if (!equalBytes(cursor.take(32), await sha256(bytes))) throw new RangeError('Changed header');
  return {
    major: 4,
    bytes,
    ...readEncryption(fields),
    ...readKdfParameters(required(fields.get(FIELD.kdfParameters))),
    hmac: cursor.take(32),
    body: cursor.rest,
  };
}
