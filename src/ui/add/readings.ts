import type { AccountDraft } from '../../account/account.ts';
import { looksLikeLink } from '../../formats/looks-like-link.ts';
import { readScanned, readText } from '../../formats/read-text.ts';
import { secretFromKeyText } from '../../otp/key-text.ts';
import { readPicture } from '../../scan/picture.ts';
import { type AccountFormValues, fromFormValues } from '../account-form/form-values.ts';

/** What one way of adding found: accounts, errors that the user should see, or both. */
export interface Reading {
  readonly accounts: AccountDraft[];
  readonly errors: unknown[];
}

const joined = (readings: Reading[]): Reading => ({
  accounts: readings.flatMap(({ accounts }) => accounts),
  errors: readings.flatMap(({ errors }) => errors),
});

const failed = (error: unknown): Reading => ({ accounts: [], errors: [error] });

/** Reads the QR codes that were seen together. */
export async function readCodes(texts: string[]): Promise<Reading> {
  // Setup pages show other codes too, such as links to app stores: those matter only when alone.
  const links = texts.filter((text) => /otpauth/i.test(text));
  const readings = (links.length > 0 ? links : texts).map((text) =>
    readScanned(text).then(({ accounts }): Reading => ({ accounts, errors: [] }), failed),
  );
  return joined(await Promise.all(readings));
}

export async function readFiles(files: File[], signal: AbortSignal): Promise<Reading> {
  const readings: Reading[] = [];
  for (const file of files) readings.push(await readPicture(file, signal).then(readCodes, failed));
  return joined(readings);
}

/** A link says everything itself; a bare setup key takes the rest from the form. */
export async function readTyped(text: string, form: AccountFormValues): Promise<Reading> {
  // An mOTP key is any text, not base32.
  if (form.type === 'motp' && !looksLikeLink(text)) {
    return { accounts: [fromFormValues(form, secretFromKeyText(form.type, text))], errors: [] };
  }
  const { format, accounts } = await readText(text);
  if (format !== 'setup-key') return { accounts, errors: [] };
  return { accounts: accounts.map(({ secret }) => fromFormValues(form, secret)), errors: [] };
}
