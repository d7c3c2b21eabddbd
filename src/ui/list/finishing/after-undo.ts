import type { Account } from '../../../account/account.ts';
import type { Vault } from '../../../vault/vault.ts';
import { showToast } from '../../kit/toast.ts';
import { accountLabel } from '../../shared/account-label.tsx';
import type { Saved } from '../../shared/finishing.ts';
import { sharedTexts } from '../../shared/texts.ts';
import { finishingTexts } from './texts.ts';

/** Says what undoing a save has left. Returns the account instead if it was spared for having been edited. */
export function reportUndo(vault: Vault, id: string, { outcome }: Saved): Account | undefined {
  const left = vault.account(id);
  if (!left) return undefined;
  const named = { account: accountLabel(left) };
  if (outcome === 'replaced') showToast(finishingTexts.oldKey(named));
  else if (left.trashed) showToast(sharedTexts.accountTrashed(named));
  else return left;
  return undefined;
}
