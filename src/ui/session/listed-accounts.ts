import { useMemo } from 'react';
import type { Account } from '../../account/account.ts';
import { sortByName } from '../../account/order.ts';
import { useLanguage } from '../kit/language.ts';
import { useVaultSnapshot } from './context.ts';

/** The accounts that are not in the trash, by name. */
export function useListedAccounts(): readonly Account[] {
  const { accounts } = useVaultSnapshot();
  const language = useLanguage();
  return useMemo(
    () =>
      sortByName(
        accounts.filter(({ trashed }) => !trashed),
        language,
      ),
    [accounts, language],
  );
}
