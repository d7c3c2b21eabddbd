import type { AccountDraft } from '../../account/account.ts';
import { addAccount, editAccount } from '../../vault/accounts.ts';
import type { Vault } from '../../vault/vault.ts';
import { accountLabel } from '../kit/account-label.ts';
import { showToast } from '../kit/toast.ts';
import { addTexts } from './texts.ts';

/** Saves the account and says so, with Undo. Resolves to its id. */
export async function saveAccount(vault: Vault, draft: AccountDraft): Promise<string | undefined> {
  const { id, outcome } = await addAccount(vault, draft);
  // A vault that was locked meanwhile has no accounts, and no name may appear.
  const account = vault.account(id);
  if (!account) return undefined;
  // To the trash, not erased: the service may already expect codes from this secret.
  const undo = (): Promise<unknown> => editAccount(vault, id, { trashed: true });
  showToast(
    addTexts[outcome]({ account: accountLabel(account) }),
    outcome === 'duplicate' ? undefined : undo,
  );
  return id;
}
