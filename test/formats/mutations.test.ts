import { expect, test } from 'vitest';
import { addAccount } from '../../src/vault/accounts.ts';
import { writeBackup } from '../../src/vault/backup.ts';
import { draft, newVault, PASSPHRASE } from '../support/vault.ts';
import { LINK, PASSWORD } from './apps/json-fixtures.ts';
import { protonExport } from './apps/proton-fixture.ts';
import { expectToWithstandDamage } from './damage.ts';
import { FIXTURES, secret } from './plain-fixtures.ts';
import { read } from './support.ts';

// The other encrypted formats have this test beside their fixtures, in apps/.
test.each(Object.entries(FIXTURES))('%s withstands damage', async (_, fixture) => {
  expect((await read(fixture)).accounts[0]).toMatchObject({ secret, name: 'ada' });
  await expectToWithstandDamage(fixture);
});

test('an encrypted Proton export withstands damage', () =>
  expectToWithstandDamage(JSON.parse(protonExport(LINK, PASSWORD)), PASSWORD));

test('a ~/.google_authenticator withstands damage', () =>
  expectToWithstandDamage(`${secret}\n" STEP_SIZE 60\n" TOTP_AUTH\n12345678\n`));

test('a backup withstands damage', async () => {
  const { vault } = await newVault();
  await addAccount(vault, draft());
  const { text } = await writeBackup(vault, { createdAt: 0 });
  await expectToWithstandDamage(JSON.parse(text), PASSPHRASE);
});

test('a key that has slipped into a skipped entry’s label is not shown', async () => {
  const { skipped } = await read([{ ...FIXTURES.andOTP[0], label: `ada ${secret}`, secret: '' }]);
  expect(skipped).toMatchObject([{ label: 'Example: ada …' }]);
});
