import { expect, test } from 'vitest';
import { checkCredential } from '../../src/vault/check-credential.ts';
import { keepProof } from '../../src/vault/kept-proof.ts';
import { replaceSlot } from '../../src/vault/keys.ts';
import { cheapPassphrase, newVault } from '../support/vault.ts';

test.each([
  ['it is forgotten', (_, proof) => proof.forget()],
  [
    'the passphrase changes',
    (vault) => replaceSlot(vault, cheapPassphrase(), cheapPassphrase('quite another one')),
  ],
])('a kept proof opens the vault until %s', async (_, end) => {
  const { vault } = await newVault();
  const [proof] = await keepProof(cheapPassphrase(), (given) => checkCredential(vault, given));
  await checkCredential(vault, proof);
  await checkCredential(vault, proof);
  await end(vault, proof);
  await expect(checkCredential(vault, proof)).rejects.toMatchObject({ key: 'proof.outdated' });
});
