import type { AccountDraft } from '../../account/account.ts';
import { addAccount } from '../../vault/accounts.ts';
import type { Vault } from '../../vault/vault.ts';
import { showToast } from '../kit/toast.ts';
import { accountLabel } from '../shared/account-label.tsx';
import { addTexts } from './texts.ts';

/** Saves the account and says so, with Undo. Resolves to its id. */
export async function saveAccount(vault: Vault, draft: AccountDraft): Promise<string | undefined> {
  const { id, outcome, undo } = await addAccount(vault, draft);
  // A vault that was locked meanwhile has no accounts, and no name may appear.
  const account = vault.account(id);
  if (!account) return undefined;
  showToast(addTexts[outcome]({ account: accountLabel(account) }), undo);
  return id;
}
