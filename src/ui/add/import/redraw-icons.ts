import type { AccountDraft } from '../../../account/account.ts';
import type { PlannedImport } from '../../../account/import-plan.ts';
import type { Vault } from '../../../vault/vault.ts';
import { AUTOMATIC, isBitmap } from '../../shared/icons/icon-value.ts';
import { iconFromAddress } from '../../shared/icons/own-picture.ts';

const NAMED_ICON = /^(?:initials|brand:\w{1,64})?$/;

function withIcon(draft: AccountDraft, icon: string): AccountDraft {
  const { origin } = draft;
  const stamp = origin?.fields.icon?.[1] ?? 0;
  const fields = { ...origin?.fields, icon: [icon || null, stamp] as const };
  return { ...draft, icon, origin: origin && { ...origin, fields } };
}

/** A backup may be anyone's, so its pictures are drawn anew, as a chosen one is, or else dropped. */
export async function redrawIcons(
  vault: Vault,
  entries: readonly PlannedImport[],
): Promise<PlannedImport[]> {
  const redrawn: PlannedImport[] = [];
  for (const entry of entries) {
    const { icon = AUTOMATIC } = entry.draft;
    if (NAMED_ICON.test(icon) || icon === vault.account(entry.updates ?? '')?.icon) {
      redrawn.push(entry);
      continue;
    }
    const drawn = isBitmap(icon) && (await iconFromAddress(icon).catch(() => undefined));
    redrawn.push({ ...entry, draft: withIcon(entry.draft, drawn || AUTOMATIC) });
  }
  return redrawn;
}
