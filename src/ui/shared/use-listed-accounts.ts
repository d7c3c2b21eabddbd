import { useSyncExternalStore } from 'react';
import type { Account } from '../../account/account.ts';
import { sortByName } from '../../account/order.ts';
import type { Vault } from '../../vault/vault.ts';
import { useLanguage } from '../kit/language.ts';
import { useVault } from './session-hooks.ts';

interface Listing {
  readonly source: readonly Account[];
  readonly language: string;
  readonly listed: readonly Account[];
}

const listings = new WeakMap<Vault, Listing>();

function listAccounts(vault: Vault, language: string): readonly Account[] {
  const source = vault.snapshot().accounts;
  const last = listings.get(vault);
  if (last?.source === source && last.language === language) return last.listed;
  // Starting from the last order leaves the sort almost nothing to do after an edit.
  const unchanged = new Set(
    last?.listed.filter((account) => vault.account(account.id) === account),
  );
  const changed = source.filter((account) => !account.trashed && !unchanged.has(account));
  const listed = sortByName([...unchanged, ...changed], language);
  listings.set(vault, { source, language, listed });
  return listed;
}

/** The accounts that are not in the trash, by name. */
export function useListedAccounts(): readonly Account[] {
  const vault = useVault();
  const language = useLanguage();
  return useSyncExternalStore(vault.subscribe, () => listAccounts(vault, language));
}
