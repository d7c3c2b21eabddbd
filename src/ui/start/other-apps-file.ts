import { decodeText } from '../../formats/decode-text.ts';
import { fileErrors } from '../../formats/errors.ts';
import { holdsGift } from '../../formats/gift-page.ts';
import { isPicture } from '../../formats/is-picture.ts';
import { LIMITS, MAX_FILE_BYTES } from '../../formats/limits.ts';
import { readCodesOfPicture } from '../../formats/read-text.ts';
import { keysIn, type ReadResult } from '../../formats/result.ts';
import { isError } from '../../i18n/app-catalog.ts';
import { READER_MARK } from '../../pwa/reader-file.ts';
import { readPicture } from '../../scan/picture.ts';
import { BACKUP_FORMAT } from '../../vault/header.ts';
import { restoreErrors } from './texts.ts';

function requireAccounts(result: ReadResult): void {
  // A table may give its accounts once the user has named its columns.
  if (keysIn(result).length === 0 && !result.sheet) throw restoreErrors.no_accounts();
}

/** Whether a file given to Restore is one to import instead. Throws for one that gives no account either way. */
export async function isOtherAppsFile(
  file: File,
  readExport: (file: File, signal: AbortSignal) => Promise<ReadResult>,
  signal: AbortSignal,
): Promise<boolean> {
  if (await isPicture(file)) {
    requireAccounts(await readCodesOfPicture(await readPicture(file, signal)));
    return true;
  }
  if (file.size > MAX_FILE_BYTES) throw fileErrors.too_large({ megabytes: LIMITS.megabytes });
  const text = decodeText(new Uint8Array(await file.arrayBuffer())) ?? '';
  // A gift is imported like another app's file, since its giver can get at its key.
  if (!holdsGift(text)) {
    if (text.includes(READER_MARK)) throw restoreErrors.reader();
    // Not parsed: restoring gives the best error for a damaged backup.
    if (text.includes(`"${BACKUP_FORMAT}"`)) return false;
  }
  await readExport(file, signal).then(requireAccounts, (error) => {
    // The import asks for the password.
    if (!isError(error, fileErrors.password_needed)) throw error;
  });
  return true;
}
