import { createCipheriv, createHash, createHmac } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { salsa20 } from '@noble/ciphers/salsa.js';
import { argon2d, argon2id } from '@noble/hashes/argon2.js';

export const PASSWORD = 'pâte à choux';
/** The key of RFC 4226, as text and in base32. */
export const KEY_TEXT = '12345678901234567890';
export const SECRET = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
export const OLD_SECRET = 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP';

const IDS = {
  aes: '31c1f2e6bf714350be5805216afc5aff',
  chacha20: 'd6038a2b8b6f4cb5a524339a31dbb59a',
  twofish: 'ad68f29f576f4bb9a36ad47af965346c',
  'aes-kdf': 'c9d9f39a628a4460bf740d08c18a4fea',
  argon2d: 'ef636ddf8c29444b91f7a9a403e30a0c',
  argon2id: '9e298b1956db4773b23dfc3ec6f0a1e6',
  unknown: '11'.repeat(16),
};

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const hex = (text) => Buffer.from(text, 'hex');
export const sha256 = (...parts) =>
  createHash('sha256')
    .update(join(...parts))
    .digest();
const sha512 = (...parts) =>
  createHash('sha512')
    .update(join(...parts))
    .digest();
const number = (value, length) =>
  Buffer.from(BigUint64Array.of(BigInt(value)).buffer).subarray(0, length);
const sized = (bytes, length = 4) => join(number(bytes.length, length), bytes);
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
export const uuidOf = (name) => sha256(name).subarray(0, 16);

export function entry(fields, more = '') {
  const all = {
    Title: 'Larkmail',
    UserName: 'ada',
    Password: 'hunter2',
    Notes: 'private',
    ...fields,
  };
  const strings = Object.entries(all).map(([name, value]) => {
    const mark = /^(?:Password|otp)$|Se[ec]/.test(name) ? ' ProtectInMemory="True"' : '';
    return `<String><Key>${name}</Key><Value${mark}>${escaped(value)}</Value></String>`;
  });
  return `<Entry><UUID>${uuidOf(all.Title).toString('base64')}</UUID>${strings.join('')}${more}</Entry>`;
}

export const group = (name, ...children) =>
  `<Group><UUID>${uuidOf(name).toString('base64')}</UUID><Name>${name}</Name>${children.join('')}</Group>`;

/** The group named "Bin" is its recycle bin. */
export const xmlOf = (...children) =>
  `<?xml version="1.0" encoding="utf-8"?>\n<KeePassFile><Meta><RecycleBinUUID>${uuidOf('Bin').toString('base64')}</RecycleBinUUID></Meta><Root>${group('Root', ...children)}</Root></KeePassFile>`;

function encrypt(cipher, key, iv, data) {
  const engine =
    cipher === 'chacha20'
      ? createCipheriv('chacha20', key, join(Buffer.alloc(4), iv))
      : createCipheriv('aes-256-cbc', key, iv);
  return join(engine.update(data), engine.final());
}

function protect(xml, stream, key) {
  const zeros = Buffer.alloc(Buffer.byteLength(xml));
  const keyStream =
    stream === 'salsa20'
      ? salsa20(sha256(key), hex('e830094b97205d2a'), zeros)
      : encrypt('chacha20', sha512(key).subarray(0, 32), sha512(key).subarray(32, 44), zeros);
  let at = 0;
  return xml.replace(/ProtectInMemory="True">([^<]*)/g, (_, text) => {
    const plain = Buffer.from(text.replaceAll('&lt;', '<').replaceAll('&amp;', '&'));
    return `Protected="True">${Buffer.from(plain.map((byte) => byte ^ keyStream[at++])).toString('base64')}`;
  });
}

function derive(key, salt, { kdf, rounds, version, lanes, memoryKiB }) {
  if (kdf !== 'aes-kdf') {
    const hash = kdf === 'argon2d' ? argon2d : argon2id;
    return hash(key, salt, { m: memoryKiB, t: rounds, p: lanes, version, dkLen: 32 });
  }
  const engine = createCipheriv('aes-256-ecb', salt, null);
  let blocks = key;
  for (let round = 0; round < rounds; round++) blocks = engine.update(blocks);
  return sha256(blocks);
}

function kdfParameters(salt, { kdf, rounds, version, lanes, memoryKiB }) {
  const item = (type, name, value) => join([type], sized(Buffer.from(name)), sized(value));
  const costs =
    kdf === 'aes-kdf'
      ? [item(5, 'R', number(rounds, 8))]
      : [
          item(5, 'I', number(rounds, 8)),
          item(5, 'M', number(memoryKiB * 1024, 8)),
          item(4, 'P', number(lanes, 4)),
          item(4, 'V', number(version, 4)),
        ];
  return join([0, 1], item(0x42, '$UUID', hex(IDS[kdf])), item(0x42, 'S', salt), ...costs, [0]);
}

/** Several blocks, and the empty one that ends them. */
const blocksOf = (data) =>
  [data.subarray(0, 100), data.subarray(100)]
    .filter(({ length }) => length)
    .concat([Buffer.alloc(0)]);

/**
 * Writes a database. `password: null` means none; `claims` are costs that only the header has;
 * `alter` changes what is about to be compressed and encrypted.
 */
export function kdbx(xml, options = {}) {
  const { major = 4, minor = 1, cipher = 'aes', gzip = true, password = PASSWORD } = options;
  const { stream = major === 3 ? 'salsa20' : 'chacha20', fileKey = [], claims } = options;
  const { alter = (plain) => plain } = options;
  const cost = { kdf: 'aes-kdf', rounds: 2, version: 0x13, lanes: 2, memoryKiB: 16, ...options };
  const claimed = { ...cost, ...claims };
  const [seed, salt, streamKey, start] = ['seed', 'salt', 'stream', 'start'].map((name) =>
    sha256(name),
  );
  const iv = sha256('iv').subarray(0, cipher === 'chacha20' ? 12 : 16);
  const streamId = number(stream === 'salsa20' ? 2 : 3, 4);
  const field = (id, bytes) => join([id], sized(bytes, major === 3 ? 2 : 4));
  const ownFields =
    major === 3
      ? [
          field(5, salt),
          field(6, number(claimed.rounds, 8)),
          field(8, streamKey),
          field(9, start),
          field(10, streamId),
        ]
      : [field(11, kdfParameters(salt, claimed))];
  const header = join(
    hex('03d9a29a67fb4bb5'),
    number(minor, 2),
    number(major, 2),
    field(2, hex(IDS[cipher])),
    field(3, number(gzip, 4)),
    field(4, seed),
    field(7, iv),
    ...ownFields,
    field(0, Buffer.from('\r\n\r\n')),
  );
  const derived = derive(sha256(password === null ? [] : sha256(password), fileKey), salt, cost);
  const seal = (data) => encrypt(cipher, sha256(seed, derived), iv, data);
  const pack = (...parts) => (gzip ? gzipSync : Buffer.from)(alter(join(...parts)));
  const document = protect(xml, stream, streamKey);

  if (major === 3) {
    const hash = minor ? `<HeaderHash>${sha256(header).toString('base64')}</HeaderHash>` : '';
    const blocks = blocksOf(pack(document.replace('<Meta>', `<Meta>${hash}`))).map((block, index) =>
      join(number(index, 4), block.length ? sha256(block) : Buffer.alloc(32), sized(block)),
    );
    return join(header, seal(join(start, ...blocks)));
  }
  const hmac = (index, data) =>
    createHmac('sha256', sha512(number(index, 8), sha512(seed, derived, [1])))
      .update(data)
      .digest();
  const inner = [
    field(1, streamId),
    field(2, streamKey),
    field(3, join([1], 'attached')),
    field(0, []),
  ];
  const blocks = blocksOf(seal(pack(...inner, document))).map((block, index) =>
    join(hmac(index, join(number(index, 8), sized(block))), sized(block)),
  );
  return join(header, sha256(header), hmac(-1, header), ...blocks);
}
