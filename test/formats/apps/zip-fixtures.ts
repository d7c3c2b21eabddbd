import { createCipheriv, createHmac, pbkdf2Sync } from 'node:crypto';
import { crc32, deflateRawSync } from 'node:zlib';
import { latin1, noise } from './binary-fixtures.ts';

function littleEndian(sizes, ...values) {
  return Buffer.concat(
    values.map((value, index) => {
      const bytes = Buffer.alloc(Number(sizes[index]));
      bytes.writeUIntLE(value, 0, bytes.length);
      return bytes;
    }),
  );
}

function winZipAes(data, password) {
  const salt = noise(16);
  const keys = pbkdf2Sync(password, salt, 1000, 66, 'sha1');
  const counters = Buffer.alloc(16 * Math.ceil(data.length / 16));
  for (let at = 0; at < counters.length; at += 16) counters.writeUInt32LE(at / 16 + 1, at);
  const mask = createCipheriv('aes-256-ecb', keys.subarray(0, 32), null).update(counters);
  const body = data.map((byte, at) => byte ^ mask[at]);
  const mac = createHmac('sha1', keys.subarray(32, 64)).update(body).digest();
  return Buffer.concat([salt, keys.subarray(64), body, mac.subarray(0, 10)]);
}

function zipCrypto(data, password, checksum) {
  const step = (crc, byte) => ~crc32(Buffer.of(byte), ~crc >>> 0);
  let [first, second, third] = [0x12345678, 0x23456789, 0x34567890];
  const mask = (byte) => {
    const low = (third | 2) & 0xffff;
    first = step(first, byte);
    second = (Math.imul(second + (first & 255), 134775813) + 1) | 0;
    third = step(third, second >>> 24);
    return byte ^ ((low * (low ^ 1)) >>> 8);
  };
  Buffer.from(password).forEach(mask);
  return Buffer.concat([noise(11), Buffer.of(checksum >>> 24), data]).map(mask);
}

/** A zip of deflated members. `size` and `method` override what its headers say. */
export function zip(members, { cipher, password, size, method = 8 } = {}) {
  const [locals, directory] = [[], []];
  for (const [name, content] of Object.entries(members)) {
    const isAes = cipher === 'aes';
    const checksum = isAes ? 0 : crc32(content);
    const encrypt = { aes: winZipAes, classic: zipCrypto }[cipher] ?? ((data) => data);
    const data = encrypt(deflateRawSync(content), password, checksum);
    const extra = latin1(isAes ? '\x01\x99\x07\0\x02\0AE\x03\x08\0' : '');
    const header = Buffer.concat([
      littleEndian('2224', 20, cipher ? 1 : 0, isAes ? 99 : method, 0),
      littleEndian('444', checksum, data.length, size ?? Buffer.byteLength(content)),
      littleEndian('22', name.length, extra.length),
    ]);
    const place = littleEndian('644', 0, 0, Buffer.concat(locals).length);
    directory.push(Buffer.concat([latin1('PK\x01\x02\x14\0'), header, place, latin1(name), extra]));
    locals.push(latin1('PK\x03\x04'), header, latin1(name), extra, data);
  }
  const [body, list] = [Buffer.concat(locals), Buffer.concat(directory)];
  const end = littleEndian(
    '422442',
    0,
    directory.length,
    directory.length,
    list.length,
    body.length,
    0,
  );
  return Buffer.concat([body, list, latin1('PK\x05\x06'), end]);
}
