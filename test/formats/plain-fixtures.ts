import { decodeBase32 } from '../../src/otp/base32.ts';

export const secret = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const key = [...decodeBase32(secret)];
const [issuer, name] = ['Example', 'ada'];
const uri = `otpauth://totp/${issuer}:${name}?secret=${secret}&issuer=${issuer}`;
export const aegis = (entries) => ({
  version: 1,
  header: { slots: null, params: null },
  db: { version: 3, entries },
});
export const aegisEntry = {
  type: 'totp',
  issuer,
  name,
  info: { secret, algo: 'SHA1', digits: 6, period: 30 },
};
const token = {
  type: 'TOTP',
  issuerExt: issuer,
  label: name,
  secret: key,
  algo: 'SHA1',
  digits: 6,
  period: 30,
};
const googleEntry = [10, key.length, ...key, 18, 3, ...Buffer.from(name), 48, 2];
const googleData = Buffer.from([10, googleEntry.length, ...googleEntry, 16, 1, 24, 1]).toString(
  'base64',
);

export const PIF_SEPARATOR = '***5642bee8-a5ff-11dc-8314-0800200c9a66***';
/** An Android app's settings file, with one setting that holds JSON. */
export const preferences = (setting, value) =>
  `<?xml version='1.0' ?>\n<map>\n<int name="version" value="1" />\n<string name="${setting}">${JSON.stringify(value).replaceAll('"', '&quot;')}</string>\n</map>`;

export const FIXTURES = {
  links: `${uri}\n${uri}&digits=8\n`,
  Google: `otpauth-migration://offline?data=${encodeURIComponent(googleData)}`,
  Aegis: aegis([aegisEntry]),
  '2FAS': {
    schemaVersion: 4,
    services: [{ name: issuer, secret, otp: { account: name, tokenType: 'TOTP' } }],
  },
  'Ente text': `${uri}&codeDisplay=${encodeURIComponent('{"pinned":true,"tags":["Work"]}')}`,
  'Ente JSON': { items: [{ rawData: uri, display: { pinned: true } }] },
  Bitwarden: {
    encrypted: false,
    items: [{ type: 1, name: issuer, login: { username: name, totp: uri } }],
  },
  'Bitwarden CSV': `name,login_username,login_totp\n${issuer},${name},${secret}\n`,
  'KeePassXC CSV': `"Group","Title","Username","Password","TOTP"\n"Root","${issuer}","${name}","","${uri}"\n`,
  'Apple CSV': `Title,URL,Username,Password,Notes,OTPAuth\n${issuer},,${name},,,${uri}\n`,
  Proton: { version: 1, entries: [{ content: { uri, entry_type: 'Totp', name } }] },
  Stratum: {
    Authenticators: [{ Type: 2, Issuer: issuer, Username: name, Secret: secret, Algorithm: 0 }],
  },
  andOTP: [{ type: 'TOTP', issuer, label: name, secret, algorithm: 'SHA1', digits: 6, period: 30 }],
  'FreeOTP+': { tokenOrder: [`${issuer}:${name}`], tokens: [token] },
  'FreeOTP 1': `<map><string name="${issuer}:${name}">${JSON.stringify(token).replaceAll('"', '&quot;')}</string></map>`,
  '2FAuth': {
    app: '2fauth_v5',
    schema: 1,
    data: [{ otp_type: 'totp', service: issuer, account: name, secret }],
  },
  Raivo: [
    { kind: 'TOTP', timer: '30', digits: '6', algorithm: 'SHA1', issuer, account: name, secret },
  ],
  LastPass: {
    version: 3,
    accounts: [{ issuerName: issuer, userName: name, secret, timeStep: 30 }],
  },
  extension: { id: { type: 'totp', index: 0, issuer, account: name, secret } },
  'Proton Pass': {
    vaults: {
      v: {
        items: [
          {
            data: { metadata: { name: issuer }, content: { itemUsername: name, totpUri: secret } },
          },
        ],
      },
    },
  },
  '1PUX': {
    accounts: [
      {
        vaults: [
          {
            attrs: {},
            items: [{ details: { sections: [{ fields: [{ value: { totp: uri } }] }] } }],
          },
        ],
      },
    ],
  },
  '1PIF': `${JSON.stringify({ secureContents: { sections: [{ fields: [{ n: 'TOTP_1', v: uri }] }] } })}\n${PIF_SEPARATOR}\n`,
  Enpass: { items: [{ title: issuer, trashed: 0, fields: [{ type: 'totp', value: uri }] }] },
  Keeper: { records: [{ title: issuer, login: name, custom_fields: { $oneTimeCode: uri } }] },
  CXF: {
    exporterRpId: 'vault.test',
    accounts: [
      {
        collections: [{ title: 'Work', items: [{ item: 'a' }] }],
        items: [
          { id: 'a', title: issuer, credentials: [{ type: 'totp', secret, username: name }] },
        ],
      },
    ],
  },
  cotp: { version: 2, elements: [{ type: 'TOTP', issuer, label: name, secret, pin: null }] },
  Duo: [{ name, otpGenerator: { otpSecret: secret, counter: 3 } }],
  Authy: { decrypted_authenticator_tokens: [{ issuer, name, decrypted_seed: secret, digits: 6 }] },
  'Authy XML': preferences('com.authy.storage.tokens.authenticator.key', [
    { originalIssuer: issuer, name, decryptedSecret: secret, digits: 6 },
  ]),
  'TOTP Authenticator XML': preferences('STATIC_TOTP_CODES_LIST', [
    { issuer, name, key: secret, base: 32 },
  ]),
  PSKC: `<KeyContainer><KeyPackage><Key Algorithm="urn:ietf:params:xml:ns:keyprov:pskc:totp"><UserId>${name}</UserId><Data><Secret><PlainValue>${Buffer.from(key).toString('base64')}</PlainValue></Secret></Data></Key></KeyPackage></KeyContainer>`,
  'unknown JSON': {
    logins: [
      { title: issuer, otp: { uri, digits: 6 } },
      { name, secret },
    ],
  },
  'JSON Lines': `${JSON.stringify({ uri })}\n${JSON.stringify({ name, secret })}\n`,
  Steam: { shared_secret: Buffer.from(key).toString('base64'), account_name: name },
};
