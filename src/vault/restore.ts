import { installVault } from './access.ts';
import { secretIdsIn, type UnlockedBackup } from './backup.ts';
import { recordBackup } from './backup-status.ts';
import type { VaultHeader } from './header.ts';
import type { Vault, VaultOptions } from './vault.ts';

/** Makes a backup this browser's vault, under its own slots or those of `header`. Storage must be empty. */
export async function restoreVault(
  options: VaultOptions,
  backup: UnlockedBackup,
  header: VaultHeader = backup.file.header,
): Promise<Vault> {
  const vault = await installVault(options, header, backup.key, backup.sealed);
  // Under other slots, the user has forgotten the passphrase that the file needs.
  if (header !== backup.file.header) return vault;
  // The vault is restored either way; without this it only asks for a backup sooner.
  await recordBackup(vault, secretIdsIn(backup), backup.note?.createdAt).catch(() => undefined);
  return vault;
}
