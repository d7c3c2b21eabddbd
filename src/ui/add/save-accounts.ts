import type { AccountDraft } from '../../account/account.ts';
import { type AddOutcome, addAccount, editAccount } from '../../vault/accounts.ts';
import type { Vault } from '../../vault/vault.ts';
import { accountLabel } from '../kit/account-label.ts';
import { showToast } from '../kit/toast.ts';
import { addTexts } from './texts.ts';

/** Saves the accounts and says so, with Undo. Resolves to the id of the one to show. */
export async function saveAccounts(
  vault: Vault,
  drafts: AccountDraft[],
): Promise<string | undefined> {
  const outcomes: AddOutcome[] = [];
  for (const draft of drafts) outcomes.push(await addAccount(vault, draft));
  const fresh = outcomes.filter(({ outcome }) => outcome !== 'duplicate');
  const shown = fresh[0] ?? outcomes[0];
  // A vault that was locked meanwhile has no accounts, and no name may appear.
  const account = shown && vault.account(shown.id);
  if (!account) return undefined;

  // To the trash, not erased: the service may already expect codes from this secret.
  const undo = (): Promise<unknown> =>
    Promise.all(fresh.map(({ id }) => editAccount(vault, id, { trashed: true })));
  const message =
    fresh.length > 1
      ? addTexts.addedSeveral({ accounts: fresh.length })
      : addTexts[shown.outcome]({ account: accountLabel(account) });
  showToast(message, fresh.length > 0 ? undo : undefined);
  return account.id;
}
