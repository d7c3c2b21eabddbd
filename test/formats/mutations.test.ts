import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { LIMITS, MAX_FILE_BYTES } from '../../src/formats/limits.ts';
import { Unlocker } from '../../src/formats/unlocker.ts';
import { CatalogException } from '../../src/i18n/exception.ts';
import { resolveMessage } from '../../src/i18n/message.ts';
import { decodeBase32 } from '../../src/otp/base32.ts';
import { normaliseDraft } from '../../src/otp/settings.ts';
import { read } from './support.ts';

const secret = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const key = [...decodeBase32(secret)];
const [issuer, name] = ['Example', 'ada'];
const uri = `otpauth://totp/${issuer}:${name}?secret=${secret}&issuer=${issuer}`;
const aegis = (entries) => ({
  version: 1,
  header: { slots: null, params: null },
  db: { version: 3, entries },
});
const aegisEntry = {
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

const FIXTURES = {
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
  Steam: { shared_secret: Buffer.from(key).toString('base64'), account_name: name },
};

const edit = fc.record({
  at: fc.noBias(fc.nat()),
  cut: fc.constantFrom(0, 1, 1, 2, 7, 1000),
  insert: fc.constantFrom('', '', ...'"\\,:;{}[]<>&%=?/\n\0-9é', 'null', '1e999', '__proto__'),
});
const editText = (text, { at, cut, insert }) => {
  const start = at % (text.length + 1);
  return text.slice(0, start) + insert + text.slice(start + cut);
};

/** Most edits of JSON's text only break its syntax, so its values are swapped too. */
function mutationsOf(fixture) {
  const text = typeof fixture === 'string' ? fixture : JSON.stringify(fixture);
  const edited = fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce(editText, text));
  if (typeof fixture === 'string') return edited;
  const odd = fc.constantFrom(undefined, null, true, -1, 1e99, '', 'constructor', [], [null], {});
  const swapped = fc.tuple(fc.integer({ min: 1, max: 18 }), odd).map(([place, replacement]) => {
    let seen = 0;
    return JSON.stringify(fixture, (_, value) => (seen++ === place ? replacement : value));
  });
  return fc.oneof(edited, swapped);
}

test.each(Object.entries(FIXTURES))(
  '%s, however damaged, gives accounts or a catalogued error',
  async (_, fixture) => {
    expect((await read(fixture)).accounts[0]).toMatchObject({ secret, name });
    const property = fc.asyncProperty(mutationsOf(fixture), async (text) => {
      const { accounts, skipped } = await read(text).catch((error) => {
        expect(error).toBeInstanceOf(CatalogException);
        return { accounts: [], skipped: [{ label: '', reason: error }] };
      });
      for (const account of accounts) expect(account).toMatchObject(normaliseDraft(account));
      for (const { label, reason } of skipped) {
        expect(`${label} ${resolveMessage(reason)}`).not.toContain(secret.slice(0, 16));
      }
    });
    await fc.assert(property, { seed: 4, numRuns: 300 });
  },
);

test.each([
  ['size', 'too_large', () => ' '.repeat(MAX_FILE_BYTES + 1)],
  ['entries', 'too_many_entries', () => aegis(Array(LIMITS.entries + 1).fill({}))],
  ['links', 'too_many_entries', () => `${uri}\n`.repeat(LIMITS.entries + 1)],
  ['nesting', 'too_complex', () => '['.repeat(LIMITS.nesting + 1)],
  ['values', 'too_complex', () => `[${'0,'.repeat(LIMITS.jsonValues)}0]`],
])('refuses a file past the limit on %s', async (_, error, content) => {
  expect((await read(content()).catch((refusal) => refusal)).key).toBe(`file.${error}`);
});

test.each([
  [{ kdf: 'argon2id', memoryKiB: LIMITS.argon2MemoryKiB, passes: 1, lanes: 1 }, 'memoryKiB'],
  [{ kdf: 'argon2id', memoryKiB: 1024, passes: LIMITS.argon2WorkKiB / 1024, lanes: 1 }, 'passes'],
  [{ kdf: 'argon2id', memoryKiB: 1024, passes: 1, lanes: LIMITS.argon2Lanes }, 'lanes'],
  [{ kdf: 'scrypt', n: 1024, r: 8, p: LIMITS.scryptWorkBytes / 2 ** 20 }, 'p'],
  [{ kdf: 'pbkdf2', hash: 'SHA-1', iterations: LIMITS.pbkdf2Iterations }, 'iterations'],
])('derives at %j, but not with more %s', async (cost, member) => {
  const derive = vi.fn();
  const attempt = (extra) =>
    new Unlocker('App', 'password', derive).deriveKey(
      { ...cost, [member]: cost[member] + extra },
      new Uint8Array(16),
    );
  await attempt(0);
  await expect(attempt(1)).rejects.toMatchObject({ key: 'file.too_costly' });
  expect(derive).toHaveBeenCalledOnce();
});

test('cuts labels, notes and tags to their limits', async () => {
  const long = 'x'.repeat(LIMITS.noteLength + 1);
  const tags = Array.from({ length: LIMITS.tags + 1 }, (_, index) => `tag ${index}`);
  const [labelled] = (await read(aegis([{ ...aegisEntry, name: long, note: long }]))).accounts;
  const [tagged] = (await read([{ ...FIXTURES.andOTP[0], tags }])).accounts;
  expect([labelled.name.length, labelled.note.length, tagged.tags.length]).toEqual([
    LIMITS.labelLength,
    LIMITS.noteLength,
    LIMITS.tags,
  ]);
});
