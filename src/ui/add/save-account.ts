import type { AccountDraft } from '../../account/account.ts';
import { planEntries } from '../../account/import-plan.ts';
import { needsPin } from '../../otp/settings.ts';
import { addAccount, replaceKey } from '../../vault/accounts.ts';
import type { Vault } from '../../vault/vault.ts';
import { showToast } from '../kit/toast.ts';
import type { Ask } from '../kit/use-question.tsx';
import { accountLabel } from '../shared/account-label.tsx';
import { endFinishing, type Saved, startFinishing } from '../shared/finishing.ts';
import { askAboutLookalike, type CautionAbout } from './lookalike-question.tsx';
import { withPin } from './pin-question.tsx';
import { addTexts } from './texts.ts';

interface SaveOutcome {
  readonly id: string;
  readonly outcome: Saved['outcome'] | 'duplicate';
  readonly undo?: Saved['undo'];
}

export type Save = (
  vault: Vault,
  draft: AccountDraft,
  ask: Ask,
) => Promise<{ shown?: SaveOutcome } | undefined>;

/**
 * Brings up the finishing card, except for a duplicate. While a sheet that stays open covers the
 * card, a toast tells of the save instead, with Undo.
 */
export function announce(
  vault: Vault,
  { id, outcome, undo }: SaveOutcome,
  isCovered: boolean,
): void {
  // A vault that was locked meanwhile has no accounts, and no name may appear.
  const account = vault.account(id);
  if (!account) return;
  const message = addTexts[outcome]({ account: accountLabel(account) });
  if (outcome === 'duplicate' || !undo) showToast(message);
  else if (!isCovered) startFinishing(vault, id, { outcome, undo });
  else {
    startFinishing(vault, id);
    showToast(message, () => undo().then(() => endFinishing(id)));
  }
}

/**
 * Saves the account, after asking for a missing PIN and what to do about a lookalike. Resolves to
 * the account to show, if there is one, or to `undefined` when the user goes back.
 */
export async function askAndSave(
  vault: Vault,
  given: AccountDraft,
  ask: Ask,
  cautionAbout?: CautionAbout,
): ReturnType<Save> {
  const draft = (await withPin(given, ask)) ?? given;
  const [planned] = planEntries(vault.snapshot().accounts, [draft], (id) => vault.fieldsOf(id));
  const lookalike = needsPin(draft) ? undefined : planned?.lookalike;
  if (!lookalike) return { shown: await addAccount(vault, draft) };
  const { id, trashed } = lookalike.account;
  switch (await askAboutLookalike(draft, lookalike, ask, cautionAbout?.(lookalike.account))) {
    case 'add':
      return { shown: await addAccount(vault, draft) };
    case 'replace': {
      const restoreKey = await vault.change((change) => replaceKey(change, id, draft));
      return { shown: { id, outcome: 'replaced', undo: () => vault.change(restoreKey) } };
    }
    case 'skip':
      return { shown: trashed ? undefined : { id, outcome: 'duplicate' } };
    default:
      return undefined;
  }
}
