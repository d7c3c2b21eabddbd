import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { expectRefusal, SECRET, skippedReasons } from './json-fixtures.ts';

const plain = (name, value) => `<p:${name}><p:PlainValue>${value}</p:PlainValue></p:${name}>`;
const secret = plain('Secret', '\n SGVsbG8h3q2+7w==\n');
const sealed = '<p:Secret><p:EncryptedValue>AAAA</p:EncryptedValue></p:Secret>';
const key = (kind, data, parameters = '') =>
  `<p:KeyPackage><p:DeviceInfo><p:SerialNo>42</p:SerialNo></p:DeviceInfo>
  <p:Key Algorithm="urn:ietf:params:xml:ns:keyprov:pskc:${kind}"><p:Issuer>Acme</p:Issuer>
  <p:AlgorithmParameters>${parameters}</p:AlgorithmParameters><p:Data>${data}</p:Data></p:Key></p:KeyPackage>`;
const container = (...keys) =>
  `<?xml version="1.0"?><p:KeyContainer xmlns:p="urn:ietf:params:xml:ns:keyprov:pskc">${keys.join('')}</p:KeyContainer>`;

test('reads plain keys, and skips those whose codes it would get wrong', async () => {
  const result = await read(
    container(
      key(
        'totp',
        secret + plain('TimeInterval', 60) + plain('Time', 0),
        '<p:Suite>HMAC-SHA256</p:Suite>',
      ),
      key(
        'hotp',
        secret + plain('Counter', 7),
        '<p:ResponseFormat Length="8" Encoding="DECIMAL"/>',
      ),
      key('pin', secret),
      key('ocra', secret),
      key('hotp', secret, '<p:ResponseFormat Length="8" Encoding="HEXADECIMAL"/>'),
      key('totp', secret + plain('TimeDrift', 4)),
      key('totp', sealed),
    ),
  );
  expect(result.accounts).toMatchObject([
    { issuer: 'Acme', name: '42', secret: SECRET, algorithm: 'SHA-256', period: 60 },
    { type: 'hotp', digits: 8, counter: 7 },
  ]);
  expect(skippedReasons(result)).toEqual([...Array(3).fill('pskc.unsupported'), 'pskc.encrypted']);
});

test('names an encrypted file', () =>
  expectRefusal(read(container(key('totp', sealed))), 'pskc.encrypted'));
