import type { AccountDraft } from '../../account/account.ts';
import { fileErrors } from '../../formats/errors.ts';
import { isPicture } from '../../formats/is-picture.ts';
import { LIMITS, MAX_FILE_BYTES } from '../../formats/limits.ts';
import { looksLikeLink } from '../../formats/looks-like-link.ts';
import { readScanned, readText } from '../../formats/read-text.ts';
import type { BatchPart, ReadResult } from '../../formats/result.ts';
import { secretFromKeyText } from '../../otp/key-text.ts';
import { readPicture } from '../../scan/picture.ts';
import type { Ask } from '../kit/use-question.tsx';
import { type AccountFormValues, fromFormValues } from '../shared/account-form/form-values.ts';
import { openExport } from './import/open-export.tsx';

/** What one or more inputs gave. */
export interface Reading {
  readonly accounts: readonly AccountDraft[];
  readonly skipped: ReadResult['skipped'];
  readonly parts: readonly BatchPart[];
  /** Whole inputs that gave nothing. */
  readonly failures: readonly { label: string; error: unknown }[];
  /** An export always gets a preview, however little it holds. */
  readonly isExport: boolean;
}

export const NOTHING: Reading = {
  accounts: [],
  skipped: [],
  parts: [],
  failures: [],
  isExport: false,
};

export const joinReadings = (readings: Reading[]): Reading => ({
  accounts: readings.flatMap(({ accounts }) => accounts),
  skipped: readings.flatMap(({ skipped }) => skipped),
  parts: readings.flatMap(({ parts }) => parts),
  failures: readings.flatMap(({ failures }) => failures),
  isExport: readings.some(({ isExport }) => isExport),
});

const found = ({ accounts, skipped, parts = [] }: ReadResult): Reading => ({
  ...NOTHING,
  accounts,
  skipped,
  parts,
});
const failed =
  (label: string) =>
  (error: unknown): Reading => ({ ...NOTHING, failures: [{ label, error }] });

export const isAccountCode = (text: string): boolean => /otpauth|^(?:steam|motp):/i.test(text);

/** Reads the QR codes that were seen together. */
export function readCodes(texts: string[], label = ''): Promise<Reading[]> {
  // Setup pages show other codes too, such as links to app stores: those matter only when alone.
  const links = texts.filter(isAccountCode);
  return Promise.all(
    (links.length > 0 ? links : texts).map((text) => readScanned(text).then(found, failed(label))),
  );
}

async function readOneFile(file: File, ask: Ask, signal: AbortSignal): Promise<Reading[]> {
  if (await isPicture(file)) return readCodes(await readPicture(file, signal), file.name);
  if (file.size > MAX_FILE_BYTES) throw fileErrors.too_large({ megabytes: LIMITS.megabytes });
  return [{ ...found(await openExport(file, ask, signal)), isExport: true }];
}

export async function readFiles(files: File[], ask: Ask, signal: AbortSignal): Promise<Reading[]> {
  const readings: Reading[] = [];
  for (const file of files) {
    signal.throwIfAborted();
    readings.push(
      ...(await readOneFile(file, ask, signal).catch((error) => [failed(file.name)(error)])),
    );
  }
  return readings;
}

/** A link says everything itself; a bare setup key takes the rest from the form. */
export async function readTyped(text: string, form: AccountFormValues): Promise<Reading[]> {
  const withForm = (secret: string): Reading[] => [
    { ...NOTHING, accounts: [fromFormValues(form, secret)] },
  ];
  // An mOTP key is any text, not base32.
  if (form.type === 'motp' && !looksLikeLink(text))
    return withForm(secretFromKeyText(form.type, text));
  const result = await readText(text);
  return result.format === 'setup-key' && result.accounts[0]
    ? withForm(result.accounts[0].secret)
    : [found(result)];
}
