import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { deriveHere } from '../../src/crypto/derive.ts';
import { setUpSimdArgon2id } from '../../src/crypto/simd-argon2id.ts';
import { readFile } from '../../src/formats/read-file.ts';
import { unlockVault } from '../../src/vault/access.ts';
import { addAccount, editAccount } from '../../src/vault/accounts.ts';
import { makeBackup, unlockBackup } from '../../src/vault/backup.ts';
import { parseBackupFile } from '../../src/vault/backup-file.ts';
import { backupStatus } from '../../src/vault/backup-status.ts';
import { passphraseCredential } from '../../src/vault/passphrase.ts';
import { readPreference } from '../../src/vault/preferences.ts';
import { recoveryCredential } from '../../src/vault/recovery-code.ts';
import { restoreVault } from '../../src/vault/restore.ts';
import {
  byIssuer,
  cheapPassphrase,
  draft,
  MemoryStore,
  newVault,
  PASSPHRASE,
  storeFrom,
} from '../support/vault.ts';
import {
  ACCOUNTS,
  CREATED_AT,
  LONG_PASSPHRASE,
  NON_ASCII_PASSPHRASE,
  RECOVERY_CODE,
} from './fixtures/version-1.ts';

const DECOMPOSED = NON_ASCII_PASSPHRASE.normalize('NFD');
const DECRYPTOR = fileURLToPath(new URL('../../docs/examples/decrypt-backup.ts', import.meta.url));

const fixture = (name) => readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url), 'utf8');
const proofOf = (typed) =>
  typed === RECOVERY_CODE ? recoveryCredential(typed) : passphraseCredential(typed, deriveHere);

const storedVault = (name) => ({ store: storeFrom(fixture(`stored-${name}`)), now: Date.now });

test.each([
  ['long', LONG_PASSPHRASE],
  ['non-ascii', DECOMPOSED],
])('the version 1 vault “%s” opens by the SIMD binary’s key', async (name, typed) => {
  const binary = readFileSync('node_modules/@phi-ag/argon2/dist/argon2.wasm');
  const simd = await setUpSimdArgon2id(binary);
  const derive = async ({ password, salt, memoryKiB, passes, lanes, length }) =>
    simd({ password, salt, passes, memorySize: memoryKiB, parallelism: lanes, tagLength: length });
  const vault = await unlockVault(storedVault(name), passphraseCredential(typed, derive));
  expect(byIssuer(vault.snapshot().accounts)).toMatchObject(ACCOUNTS);
});

describe.each([
  ['a passphrase over 64 bytes', 'long', LONG_PASSPHRASE],
  ['a non-ASCII passphrase', 'non-ascii', NON_ASCII_PASSPHRASE],
  ['that passphrase in NFD', 'non-ascii', DECOMPOSED],
  ['the recovery code', 'non-ascii', RECOVERY_CODE],
])('version 1, by %s', (_, name, typed) => {
  test('the stored vault opens', async () => {
    const vault = await unlockVault(storedVault(name), proofOf(typed));
    const { accounts, ...counts } = vault.snapshot();
    expect(byIssuer(accounts)).toMatchObject(ACCOUNTS);
    expect(counts).toEqual({ damagedCount: 0, unsupportedCount: 0 });
    expect(readPreference(vault, 'autoLockSeconds')).toBe(60);
    expect(readPreference(vault, 'cameraId')).toBe('rear');
    // Its note of the last backup does not say which passphrase and recovery code open that.
    expect(backupStatus(vault)).toMatchObject({
      madeAt: CREATED_AT,
      unprotected: { length: ACCOUNTS.filter(({ trashed }) => !trashed).length },
      doubt: 'unchecked',
    });
  });

  test('the backup is read as a file', async () => {
    const bytes = new TextEncoder().encode(fixture(`backup-${name}`));
    const read = await readFile(bytes, { derive: deriveHere, password: typed });
    expect(read).toMatchObject({ format: 'tumbler-backup', skipped: [] });
    expect(byIssuer(read.accounts)).toMatchObject(
      ACCOUNTS.map(({ formerSettings: _former, ...account }) => account),
    );
  });
});

test('the end of a long passphrase counts, down to a space', async () => {
  await expect(
    unlockVault(storedVault('long'), proofOf(LONG_PASSPHRASE.slice(0, -1))),
  ).rejects.toMatchObject({ key: 'vault.wrong_passphrase' });
});

test('a version 1 backup restores into a vault that takes changes', async () => {
  const file = parseBackupFile(JSON.parse(fixture('backup-long')));
  const backup = await unlockBackup(file, proofOf(LONG_PASSPHRASE));
  expect(backup).toMatchObject({ integrity: 'intact', note: { createdAt: CREATED_AT } });
  const options = { store: new MemoryStore(), now: Date.now };
  await addAccount(await restoreVault(options, backup), draft({ issuer: 'Zoo' }));
  const { accounts } = (await unlockVault(options, proofOf(RECOVERY_CODE))).snapshot();
  expect(byIssuer(accounts)).toMatchObject([...ACCOUNTS, { issuer: 'Zoo' }]);
});

describe('the standalone decryptor', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tumbler-decryptor-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  function decrypt(text, typed) {
    const path = join(folder, 'backup.json');
    writeFileSync(path, text);
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--import', 'tsx', DECRYPTOR, path],
      { env: { ...process.env, TUMBLER_PASSWORD: typed }, encoding: 'utf8' },
    );
    const accounts = JSON.parse(stdout || '[]').map(({ otp, formerOtps, ...details }) => ({
      ...details,
      ...otp,
      formerSettings: formerOtps,
      serviceCodes: details.serviceCodes.map((code) => ({ used: false, ...code })),
    }));
    return { status, stderr, accounts: byIssuer(accounts) };
  }

  test('imports nothing of Tumbler', () => {
    const imports = readFileSync(DECRYPTOR, 'utf8').match(/(?<=from ')[^']+/g);
    expect(imports.filter((name) => !name.startsWith('node:'))).toEqual([
      '@noble/hashes/argon2.js',
    ]);
  });

  test.each([
    ['a passphrase over 64 bytes', 'long', LONG_PASSPHRASE],
    ['a non-ASCII passphrase in NFD', 'non-ascii', DECOMPOSED],
    ['the recovery code', 'long', RECOVERY_CODE.toLowerCase().replaceAll('-', ' ')],
  ])('opens version 1 by %s', (_, name, typed) => {
    expect(decrypt(fixture(`backup-${name}`), typed)).toMatchObject({
      status: 0,
      accounts: ACCOUNTS,
    });
  });

  test('reads the counter of a secret that two fields hold', async () => {
    const { vault } = await newVault();
    const { id } = await addAccount(vault, draft({ type: 'hotp', counter: 40 }));
    await editAccount(vault, id, { digits: 8 });
    const { text } = await makeBackup(vault, Date.now(), cheapPassphrase());
    expect(decrypt(text, PASSPHRASE).accounts).toMatchObject([
      { digits: 8, counter: 40, formerSettings: [] },
    ]);
  });

  test('opens a backup made today, refuses a wrong passphrase, and notices changes', async () => {
    const { vault } = await newVault();
    const { id } = await addAccount(vault, draft());
    await editAccount(vault, id, { secret: 'JBSWY3DPEHPK3PXP' });
    await addAccount(vault, draft({ issuer: 'Bank', type: 'hotp', counter: 3 }));
    const { text } = await makeBackup(vault, Date.now(), cheapPassphrase());
    expect(decrypt(text, PASSPHRASE)).toMatchObject({
      status: 0,
      accounts: [
        { issuer: 'Bank', counter: 3 },
        { id, secret: 'JBSWY3DPEHPK3PXP', formerSettings: [{ secret: draft().secret }] },
      ],
    });
    expect(decrypt(text, 'another passphrase')).toMatchObject({ status: 1, accounts: [] });
    const json = JSON.parse(text);
    for (const change of [{ records: json.records.slice(0, 1) }, { formerKeyIds: [] }]) {
      const { status, stderr, accounts } = decrypt(
        JSON.stringify({ ...json, ...change }),
        PASSPHRASE,
      );
      expect([status, accounts.at(-1).id]).toEqual([2, id]);
      expect(stderr).toContain('manifest');
    }
  });
});
