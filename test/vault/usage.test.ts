import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { deriveHere } from '../../src/crypto/derive.ts';
import { unlockVault } from '../../src/vault/access.ts';
import { passphraseCredential } from '../../src/vault/passphrase.ts';
import { countUse, moveUsage, readRecency, readUsage } from '../../src/vault/usage.ts';
import { storeFrom } from '../support/vault.ts';
import { LONG_PASSPHRASE } from './fixtures/version-1.ts';

test('in a first release’s vault, the last copy is the most recent despite the clock and a move', async () => {
  const stored = readFileSync(new URL('fixtures/stored-long.txt', import.meta.url), 'utf8');
  let time = 1_900_000_000_000;
  const vault = await unlockVault(
    { store: storeFrom(stored), now: () => (time -= 60_000) },
    passphraseCredential(LONG_PASSPHRASE, deriveHere),
  );
  for (const id of ['often', 'often', 'moved', 'last']) await countUse(vault, id);
  await vault.change((change) => moveUsage(change, new Map([['moved', 'arrived']])));

  const recency = readRecency(vault);
  const ids = ['never', 'often', 'arrived', 'last'];
  expect(ids.map(readUsage(vault))).toEqual([0, 2, 1, 1]);
  expect([...ids].sort((a, b) => recency(b) - recency(a))).toEqual([...ids].reverse());
});
