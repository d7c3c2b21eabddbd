import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { latin1, noise } from './binary-fixtures.ts';
import { expectRefusal, LINK, LINKED } from './json-fixtures.ts';

const ARMOUR = '-----BEGIN PGP MESSAGE-----\r\n\r\njA0ECQMC\r\n-----END PGP MESSAGE-----\r\n';
const packet = (start, rest) => Buffer.concat([latin1(start), noise(rest)]);
const forPassword = packet('\x8c\x0d\x04', 12);
const data = packet('\xd2\xe9\x01', 600);

test.each(
  Object.entries({
    armoured: [latin1(ARMOUR)],
    'for a password': [forPassword, data],
    'for two public keys': [packet('\x85\x01\x0c\x03', 267), packet('\xc1\xc0\x4c\x03', 267), data],
    'with a marker and no integrity check': [
      latin1('\xa8\x03PGP'),
      forPassword,
      packet('\xa4\xc8', 200),
    ],
  }),
)('explains a message: %s', (_, parts) =>
  expectRefusal(read(Buffer.concat(parts)), 'openpgp.encrypted'),
);

test('leaves alone files that only start alike, or quote a message', async () => {
  await expectRefusal(read(packet('\x8c\x0d\x04', 600)), 'file.password_needed');
  await expectRefusal(read(data), 'file.password_needed');
  const csv = `Title,Username,Notes,OTPAuth\nAcme,ada,"Kept:\n${ARMOUR}",${LINK}\n`;
  expect((await read(csv)).accounts).toMatchObject([LINKED]);
});
