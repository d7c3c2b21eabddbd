import type { Account } from '../account/account.ts';
import type { DeriveKey } from '../crypto/kdf.ts';
import { decodeText } from '../formats/decode-text.ts';
import { parseJson } from '../formats/json.ts';
import { MAX_FILE_BYTES } from '../formats/limits.ts';
import { isError } from '../i18n/app-catalog.ts';
import type { Message } from '../i18n/message.ts';
import { backupWarning, unlockBackup } from '../vault/backup.ts';
import { backupErrors } from '../vault/backup-errors.ts';
import { type BackupFile, parseBackupFile } from '../vault/backup-file.ts';
import { BACKUP_FORMAT } from '../vault/header.ts';
import { passphraseCredential } from '../vault/passphrase.ts';
import { openByPassphraseOrCode } from '../vault/passphrase-or-code.ts';
import { readerErrors } from './texts.ts';

/** What the reader keeps of a file. The key is not part of it. */
export interface OpenedFile {
  readonly accounts: readonly Account[];
  /** Unix milliseconds; unknown for a file without a sound seal. */
  readonly madeAt: number | undefined;
  readonly warning: Message | undefined;
  readonly unreadCount: number;
}

/** Takes a backup, a sync file or a locked vault, however it was saved again. */
export async function readTumblerFile(file: File): Promise<BackupFile> {
  if (file.size > MAX_FILE_BYTES) throw readerErrors.foreign();
  const bytes = await file.arrayBuffer().catch(() => {
    throw readerErrors.unreadable();
  });
  const text = decodeText(new Uint8Array(bytes)) ?? '';
  try {
    return parseBackupFile(parseJson(text));
  } catch (error) {
    // The app's own words for these send the user to screens that the reader lacks.
    if (isError(error, backupErrors.newer)) throw readerErrors.newer();
    throw text.includes(`"${BACKUP_FORMAT}"`) ? backupErrors.damaged() : readerErrors.foreign();
  }
}

/** `typed` is the passphrase or the recovery code. */
export async function openFile(
  file: BackupFile,
  typed: string,
  derive: DeriveKey,
): Promise<OpenedFile> {
  if (!typed) throw readerErrors.nothing_typed();
  const [opened] = await openByPassphraseOrCode(
    typed,
    passphraseCredential(typed, derive),
    (proof) => unlockBackup(file, proof),
  );
  const { accountList, damaged, unsupported } = opened.contents;
  return {
    accounts: accountList,
    madeAt: opened.note?.createdAt,
    warning: backupWarning(opened),
    unreadCount: damaged.size + unsupported.size,
  };
}
