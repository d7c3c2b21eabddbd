import type { Account } from '../account/account.ts';
import { fieldValue, setFields } from '../account/fields.ts';
import type { Change, Vault } from './vault.ts';

const RECORD_ID = 'local.backups';

export interface BackupStatus {
  /** Unix milliseconds of the latest backup. */
  readonly madeAt: number | undefined;
  /** Accounts in the list whose present secret no backup holds. */
  readonly unprotected: readonly Account[];
}

function coveredIds(vault: Vault): string[] {
  const ids = fieldValue(vault.fieldsOf(RECORD_ID) ?? {}, 'secretIds');
  return Array.isArray(ids) ? ids : [];
}

export function backupStatus(vault: Vault): BackupStatus {
  const covered = new Set(coveredIds(vault));
  const madeAt = fieldValue(vault.fieldsOf(RECORD_ID) ?? {}, 'madeAt');
  return {
    madeAt: typeof madeAt === 'number' ? madeAt : undefined,
    unprotected: vault
      .snapshot()
      .accounts.filter(({ trashed, secretId }) => !trashed && !covered.has(secretId)),
  };
}

/** For when the backups made so far can no longer be relied on. */
export function forgetBackups(change: Change): void {
  const fields = change.contents.records.get(RECORD_ID)?.fields;
  if (fields) change.put(RECORD_ID, 'backups', setFields(fields, { secretIds: null }, change.now));
}

/** Notes that a backup made at `madeAt` and holding these secrets exists outside the browser. */
export function recordBackup(
  vault: Vault,
  secretIds: readonly string[],
  madeAt: number | undefined,
): Promise<void> {
  return vault.change((change) => {
    const covered = new Set([...coveredIds(vault), ...secretIds]);
    const fields = vault.fieldsOf(RECORD_ID) ?? {};
    const known = Number(fieldValue(fields, 'madeAt'));
    const values = {
      secretIds: [...change.contents.accounts.values()]
        .map(({ secretId }) => secretId)
        .filter((id) => covered.has(id))
        .sort(),
      // Never in the future, whatever clock made the backup.
      madeAt: Math.min(change.now, Math.max(known, madeAt ?? 0)) || null,
    };
    change.put(RECORD_ID, 'backups', setFields(fields, values, change.now));
  });
}
