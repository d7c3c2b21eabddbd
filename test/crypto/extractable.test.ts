import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newVault } from '../support/vault.ts';

test('the vault key cannot be read back, once made or once unlocked', async () => {
  const { vault, reopen } = await newVault();
  for (const opened of [vault, await reopen()])
    await expect(opened.withKey((key) => crypto.subtle.exportKey('raw', key))).rejects.toThrow(
      'not extractable',
    );
});

test('only the extension and the command allow it', () => {
  const naming = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .filter((name) => readFileSync(join('src', name), 'utf8').includes('allowKeyExport('));
  expect(naming.sort()).toEqual([
    join('cli', 'agent', 'start.ts'),
    join('crypto', 'seal.ts'),
    join('extension', 'session.ts'),
  ]);
});
