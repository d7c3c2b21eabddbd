import { type Credential, unwrapVaultKey } from './slots.ts';
import type { Vault } from './vault.ts';

/** Throws the credential's refusal unless it opens the vault as it is stored now. */
export async function checkCredential(vault: Vault, credential: Credential): Promise<void> {
  await vault.refresh();
  (await unwrapVaultKey(vault.header, credential)).fill(0);
}
