import { decodeText } from '../../formats/decode-text.ts';
import { holdsGift, parseGift } from '../../formats/gift-page.ts';
import { MAX_FILE_BYTES } from '../../formats/limits.ts';
import { deriveInWorker } from '../../pwa/derive-in-worker.ts';
import { openGift } from '../../vault/gift.ts';
import { restoreErrors } from './texts.ts';

async function opensGift(file: File, typed: string, signal: AbortSignal): Promise<boolean> {
  if (file.size > MAX_FILE_BYTES) return false;
  const text = decodeText(new Uint8Array(await file.arrayBuffer())) ?? '';
  if (!holdsGift(text)) return false;
  await openGift(parseGift(text), typed, (request) => deriveInWorker(request, signal));
  return true;
}

/** Someone who comes with a gift has its passphrase in hand, and the giver knows that one. */
export async function refuseGivenPassphrase(
  file: File,
  typed: string,
  signal: AbortSignal,
): Promise<void> {
  // Whatever else is wrong with the file, its import will say.
  if (await opensGift(file, typed, signal).catch(() => false))
    throw restoreErrors.given_passphrase();
  signal.throwIfAborted();
}
