import { readSyncState } from '../../sync/state.ts';
import { portableFingerprint } from '../../vault/fingerprint.ts';
import type { Vault } from '../../vault/vault.ts';

export async function hasUnsentChanges(vault: Vault): Promise<boolean> {
  await vault.refresh();
  return readSyncState(vault)?.uploaded?.fingerprint !== (await portableFingerprint(vault));
}

/** Counters are all that the command changes. */
export const mayHaveUnsentCounters = async (vault: Vault): Promise<boolean> =>
  (await hasUnsentChanges(vault)) && vault.snapshot().accounts.some(({ type }) => type === 'hotp');
