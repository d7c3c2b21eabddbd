// A gift travels in a page's head as one run of letters and digits, which saving the page again leaves alone.
import { decodeBase64, decodeUtf8, encodeBase64Url, encodeUtf8 } from '../crypto/bytes.ts';
import { isError } from '../i18n/app-catalog.ts';
import { backupErrors } from '../vault/backup-errors.ts';
import { type BackupFile, parseBackupFile } from '../vault/backup-file.ts';
import { giftErrors } from '../vault/gift.ts';
import { parseJson } from './json.ts';

export const GIFT_META = 'tumbler-gift';
/** The least length keeps this from matching its own source, which is in every reader. */
const GIFT = /tumbler-gift:([\w\s-]{16,})/;

/** The element that carries what `writeGift` wrote. */
export function giftElement(gift: string): string {
  const data = encodeBase64Url(encodeUtf8(gift));
  return `<meta name="${GIFT_META}" content="${GIFT_META}:${data}">`;
}

/** A browser that saves a page as a single file (MHTML) breaks its lines with `=`. */
const dataIn = (text: string): string | undefined => GIFT.exec(text.replaceAll('=\n', ''))?.[1];

export const holdsGift = (text: string): boolean => dataIn(text) !== undefined;

/** Searches the text alone: the page is neither parsed nor run. */
export function parseGift(text: string): BackupFile {
  const data = (dataIn(text) ?? '').replace(/\s/g, '').replaceAll('-', '+').replaceAll('_', '/');
  try {
    const padded = data.padEnd(Math.ceil(data.length / 4) * 4, '=');
    return parseBackupFile(parseJson(decodeUtf8(decodeBase64(padded))));
  } catch (error) {
    throw isError(error, backupErrors.newer) ? giftErrors.newer() : giftErrors.damaged();
  }
}
