import type { Account } from '../account/account.ts';
import type { DeriveKey } from '../crypto/kdf.ts';
import { decodeText } from '../formats/decode-text.ts';
import { holdsGift, parseGift } from '../formats/gift-page.ts';
import { parseJson } from '../formats/json.ts';
import { MAX_FILE_BYTES } from '../formats/limits.ts';
import { isError } from '../i18n/app-catalog.ts';
import type { Message } from '../i18n/message.ts';
import { backupWarning, unlockBackup } from '../vault/backup.ts';
import { backupErrors } from '../vault/backup-errors.ts';
import { type BackupFile, type OpenedBackup, parseBackupFile } from '../vault/backup-file.ts';
import { giftErrors, openGift } from '../vault/gift.ts';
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
  readonly isGift: boolean;
}

export interface LockedFile extends BackupFile {
  readonly isGift?: true;
}

export const readGift = (text: string): LockedFile => ({ ...parseGift(text), isGift: true });

/** Takes a backup, a sync file, a locked vault or a gift, however it was saved again. */
export async function readTumblerFile(file: File): Promise<LockedFile> {
  if (file.size > MAX_FILE_BYTES) throw readerErrors.foreign();
  const bytes = await file.arrayBuffer().catch(() => {
    throw readerErrors.unreadable();
  });
  const text = decodeText(new Uint8Array(bytes)) ?? '';
  if (holdsGift(text)) return readGift(text);
  try {
    return parseBackupFile(parseJson(text));
  } catch (error) {
    // The app's own words for these send the user to screens that the reader lacks.
    if (isError(error, backupErrors.newer)) throw readerErrors.newer();
    throw text.includes(`"${BACKUP_FORMAT}"`) ? backupErrors.damaged() : readerErrors.foreign();
  }
}

function shownPart({ contents, note }: OpenedBackup): Omit<OpenedFile, 'warning' | 'isGift'> {
  const { accountList, damaged, unsupported } = contents;
  return {
    accounts: accountList,
    madeAt: note?.createdAt,
    unreadCount: damaged.size + unsupported.size,
  };
}

/** `typed` is the passphrase or the recovery code. */
export async function openFile(
  file: LockedFile,
  typed: string,
  derive: DeriveKey,
): Promise<OpenedFile> {
  if (file.isGift) {
    const gift = await openGift(file, typed, derive);
    const warning = gift.integrity === 'intact' ? undefined : giftErrors.damaged();
    return { ...shownPart(gift), warning, isGift: true };
  }
  if (!typed) throw readerErrors.nothing_typed();
  const [opened] = await openByPassphraseOrCode(
    typed,
    passphraseCredential(typed, derive),
    (proof) => unlockBackup(file, proof),
  );
  return { ...shownPart(opened), warning: backupWarning(opened), isGift: false };
}
