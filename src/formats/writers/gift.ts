import type { AccountDraft } from '../../account/account.ts';
import { encodeUtf8 } from '../../crypto/bytes.ts';
import type { DeriveKey } from '../../crypto/kdf.ts';
import { type GiftExtras, giftErrors, openGift, writeGift } from '../../vault/gift.ts';
import { giftElement, parseGift } from '../gift-page.ts';
import { MAX_FILE_BYTES } from '../limits.ts';

interface GiftPageRequest {
  /** The text of the one-file reader. */
  readonly reader: string;
  readonly accounts: readonly AccountDraft[];
  readonly extras: GiftExtras;
  readonly passphrase: string;
  /** For a preview that runs no script, in place of the reader's words about backups. */
  readonly preview: { readonly language: string; readonly title: string; readonly advice: string };
  /** Shown by the reader's styles if the file ends before its body. */
  readonly cutOff: string;
  readonly now: number;
}

const escapeText = (text: string): string => text.replace(/[&<"]/g, (c) => `&#${c.charCodeAt(0)};`);

/** The reader with the accounts inside, checked by opening it again. Its script and policy stay as they are. */
export async function writeGiftPage(request: GiftPageRequest, derive: DeriveKey): Promise<string> {
  const { reader, accounts, extras, passphrase, preview, cutOff, now } = request;
  const gift = await writeGift(accounts, extras, passphrase, derive, now);
  const [language, title, advice] = [preview.language, preview.title, preview.advice].map(
    escapeText,
  );
  const page = reader
    .replace('<html', () => `<html data-cut-off="${escapeText(cutOff)}"`)
    .replace(/<title>.*?<\/title>/, () => `<title>${title}</title>\n${giftElement(gift)}`)
    .replace(
      /(?<=\n<div id="root"><main[^>]*>).*?(?=<\/main>)/s,
      () => `<section lang="${language}" dir="auto"><h1>${title}</h1><p>${advice}</p></section>`,
    );
  if (encodeUtf8(page).length > MAX_FILE_BYTES) throw giftErrors.not_made();
  const opened = await openGift(parseGift(page), passphrase, derive);
  if (opened.integrity !== 'intact' || opened.contents.accounts.size !== accounts.length)
    throw giftErrors.not_made();
  return page;
}
