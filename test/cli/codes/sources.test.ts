import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileSource } from '../../../src/cli/codes/file-source.ts';
import { vaultSource } from '../../../src/cli/codes/vault-source.ts';
import { toProposal } from '../../../src/formats/proposal.ts';
import { encodeBase32 } from '../../../src/otp/base32.ts';
import { generateCode } from '../../../src/otp/generator.ts';
import { addAccount } from '../../../src/vault/accounts.ts';
import { writePreference } from '../../../src/vault/preferences.ts';
import { runs } from '../../support/property-runs.ts';
import { draft, newVault } from '../../support/vault.ts';

const account = (label, more = {}) => {
  const [issuer, name = ''] = label.split('|');
  return draft({ issuer, name, secret: encodeBase32(Buffer.from(label.padEnd(20))), ...more });
};
const ask = (accounts, query, more = {}) =>
  fileSource({ format: 'links', accounts, skipped: [], ...more }, () => 59_000).code({
    words: query.split(' '),
  });
const codeOf = async (label) => ({ code: await generateCode(account(label), { time: 59 }) });
const refusal = (name, candidates?) => ({
  refusal: expect.objectContaining({ key: `codeTexts.${name}` }),
  candidates:
    candidates?.map((label) => ({
      issuer: label.split('|')[0],
      name: label.split('|')[1] ?? '',
    })) ?? expect.anything(),
});

test.each([
  ['aws prod', 'AWS|prod', 'AWS|prod-eu'],
  ['prod aws', 'AWS|prod', 'AWS|prod-eu'],
  ['AWS:prod', 'AWS|prod', 'AWS|prod-eu'],
  ['prod', 'AWS|prod', 'AWS|prod-eu'],
  ['aws eu', 'AWS|prod-eu', 'AWS|prod'],
  ['aws prod', 'AWS prod|ada', 'AWS prod-eu|ada'],
  ['aws prod', 'Amazon Web Services|prod', 'Amazon Web Services|prod-eu'],
  ['okta work', 'Okta|Work', 'Work|Okta'],
  ['work okta', 'Work|Okta', 'Okta|Work'],
  ['bitwarden aws', 'Bitwarden|aws', 'Amazon Web Services|root'],
  ['work', 'Slack|work', 'PlayStation Network|ada'],
  ['prod', 'AWS|prod', 'Product Hunt|ada'],
  ['git', 'Git|ada', 'GitHub|ada'],
  ['github', 'GitHub', 'GitHub|work'],
  ['societe', 'Société|ada', 'Société Générale|ada'],
  ['youtube', 'Google|ada', 'GitHub|ada'],
  ['example.com:8443', 'example.com:8443|ada', 'example.com:84431|ada'],
])('“%s” is %s, not %s', async (query, meant, other) => {
  expect(await ask([account(other), account(meant)], query)).toEqual(await codeOf(meant));
});

test.each([
  ['aws', 'several', ['AWS|dev', 'AWS|prod']],
  ['git', 'several', ['GitHub|ada', 'GitLab|ada']],
  ['gihtub', 'nearMatch', ['GitHub|ada']],
  ['dropbox', 'inTrash', []],
  ['zzz', 'noMatch', ['AWS|dev', 'AWS|prod', 'GitHub|ada', 'GitLab|ada']],
  [':', 'noMatch', undefined],
  ['\u0301', undefined, undefined],
])('refuses “%s”', async (query, reason, candidates) => {
  const live = ['AWS|dev', 'AWS|prod', 'GitHub|ada', 'GitLab|ada'].map((label) => account(label));
  const answer = await ask([...live, account('Dropbox', { trashed: true })], query);
  expect(answer).not.toHaveProperty('code');
  if (reason) expect(answer).toEqual(refusal(reason, candidates));
});

test('an exact name in the trash is not passed over for a longer one', async () => {
  const accounts = [account('AWS|prod', { trashed: true }), account('AWS|prod-eu')];
  expect(await ask(accounts, 'aws prod')).toEqual(refusal('exactInTrash', ['AWS|prod-eu']));
  expect(await ask(accounts, 'aws')).toEqual(await codeOf('AWS|prod-eu'));
  const again = account('aws|Prod');
  expect(await ask([...accounts, again], 'aws prod')).toEqual(await codeOf('aws|Prod'));
});

test('a note alone chooses no account', async () => {
  const google = account('Google|ada', { note: 'recovery mail for npm' });
  for (const query of ['npm', 'ada npm'])
    expect(await ask([google], query)).toEqual(refusal('onlyInNote', ['Google|ada']));
  expect(await ask([google], 'goo')).toEqual(await codeOf('Google|ada'));
  expect(await ask([google, account('npm|ada')], 'npm')).toEqual(await codeOf('npm|ada'));
});

test.each(['Amazon Web Services|root', 'AWS Console|root', 'AWS-prod|root', 'aws.amazon.com|root'])(
  'a name alone does not beat %s',
  async (label) => {
    const answer = await ask([account('Bitwarden|aws'), account(label)], 'aws');
    expect(answer).toEqual(refusal('several'));
    expect(answer.candidates).toHaveLength(2);
  },
);

test('a name alone stands in neither for initials nor for a trashed service', async () => {
  const rivals = [account('Bitwarden|aws prod'), account('Amazon Web Services|prod')];
  expect(await ask(rivals, 'aws prod')).toEqual(refusal('several'));
  const gone = account('AWS|prod', { trashed: true });
  expect(await ask([gone, rivals[0]], 'aws prod')).toEqual(refusal('exactInTrash'));
  expect(await ask([gone, account('Bank|🔑')], '🔑')).toEqual(await codeOf('Bank|🔑'));
  const trashed = account('GitHub|ida', { trashed: true });
  expect(await ask([trashed, account('Bitwarden|github')], 'github')).toEqual(
    refusal('exactInTrash'),
  );
});

test('twins are one account, and namesakes are not', async () => {
  const one = account('AWS|prod');
  expect(await ask([one, { ...one }], 'aws')).toEqual(await codeOf('AWS|prod'));
  expect(await ask([one, { ...one, digits: 8 }], 'aws prod')).toEqual(refusal('namesakes'));
});

test('refuses from a file what it cannot be sure of', async () => {
  const accounts = [
    account('Bank', { type: 'hotp' }),
    account('VPN', { type: 'yandex', digits: 8, algorithm: 'SHA-256' }),
    account('Mailbox'),
  ];
  const proposals = [toProposal(account('Mail'), {})];
  expect(await ask(accounts, 'bank')).toEqual(refusal('counterInFile'));
  expect(await ask(accounts, 'vpn')).toEqual(refusal('needsPin'));
  expect(await ask(accounts, 'mail', { proposals })).toEqual(refusal('guessed'));
});

test.each([
  ['AWS: prod', 'aws prod', 'maybeSkipped'],
  ['AWS: prod', 'aws', 'maybeSkipped'],
  ['AWS', 'aws prod', 'maybeSkipped'],
  ['AWS: prod-eu', 'aws prod-eu', 'skipped'],
  ['Odd: eve', 'odd', 'skipped'],
  ['#2', 'prod', 'maybeUnread'],
  ['#2', 'odd', 'noMatchUnread'],
  ['AWS: prod', 'aws prod-eu', undefined],
  ['Odd: eve', 'prod', undefined],
  ['#2', 'aws prod-eu', undefined],
])('beside the skipped “%s”, “%s” gives %s', async (label, query, reason) => {
  const answer = await ask([account('AWS|prod-eu')], query, { skipped: [{ label, reason: {} }] });
  expect(answer).toEqual(reason ? refusal(reason) : await codeOf('AWS|prod-eu'));
});

test('cautions when a missing part may hold another account of that issuer', async () => {
  const parts = [{ batch: 'a', index: 0, count: 2 }];
  expect(await ask([account('AWS|prod')], 'aws', { parts })).toMatchObject({
    ...(await codeOf('AWS|prod')),
    caution: { key: 'codeTexts.someUnread' },
  });
});

test('a whole name gives its own code or none, and no answer holds a key', async () => {
  const part = fc.string({ unit: fc.constantFrom(...'abA é.-:(@'), maxLength: 4 });
  const labels = fc.array(
    fc.tuple(part, part).map((parts) => parts.join('|')),
    { minLength: 1, maxLength: 5 },
  );
  await fc.assert(
    fc.asyncProperty(labels, async (all) => {
      const accounts = all.map((label) => account(label));
      const answer = await ask(accounts, all[0].replace('|', ' '));
      if ('code' in answer) expect(answer).toEqual(await codeOf(all[0]));
      else expect(answer.refusal.key).toMatch(/\w/.test(all[0]) ? /several|namesakes/ : /./);
      expect(JSON.stringify(answer)).not.toContain(accounts[0].secret);
    }),
    runs(1, 300),
  );
});

test('goes by the vault’s corrected clock, for --fresh and --next too', async () => {
  const { vault } = await newVault();
  await addAccount(vault, draft());
  await writePreference(vault, 'clockOffsetSeconds', 40);
  const at = (now, request) =>
    vaultSource(vault, { now: () => now }).code({ words: ['lark'], ...request });
  expect(await at(19_000)).toEqual({ code: '287082' });
  expect(await at(19_000, { next: true })).toEqual({ code: '359152' });
  expect(await at(19_000, { at: 0 })).toEqual({ code: '755224' });
  expect(await at(10_000, { fresh: true })).toEqual({ code: '287082' });
  expect(await at(10_001, { fresh: true })).toEqual({ waitMs: 9_999 });
});

test('saves a counter before giving its code, and spends none on a refusal', async () => {
  const { vault, store, reopen } = await newVault();
  await addAccount(vault, draft({ type: 'hotp' }));
  const code = (request = {}) =>
    vaultSource(vault, { now: Date.now }).code({ words: ['lark'], ...request });
  for (const request of [{ next: true }, { at: 0 }])
    expect(await code(request)).toEqual(refusal('counterHasNoTime'));
  expect(await Promise.all([code(), code({ fresh: true })])).toEqual([
    { code: '755224' },
    { code: '287082' },
  ]);
  expect((await reopen()).snapshot().accounts[0].counter).toBe(2);
  store.commit = () => Promise.reject(new Error('full'));
  await expect(code()).rejects.toThrow('full');
  vault.lock();
  await expect(code()).rejects.toMatchObject({ key: 'vault.locked' });
});
