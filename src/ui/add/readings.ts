import type { AccountDraft } from '../../account/account.ts';
import type { Sheet } from '../../formats/apps/sheet.ts';
import { fileErrors } from '../../formats/errors.ts';
import { isPicture } from '../../formats/is-picture.ts';
import { LIMITS, MAX_FILE_BYTES } from '../../formats/limits.ts';
import { looksLikeExport, looksLikeLink } from '../../formats/looks-like-link.ts';
import { readScanned, readText } from '../../formats/read-text.ts';
import type { BatchPart, ReadResult } from '../../formats/result.ts';
import type { Message } from '../../i18n/message.ts';
import { secretFromKeyText } from '../../otp/key-text.ts';
import { readPicture } from '../../scan/picture.ts';
import type { Ask } from '../kit/use-question.tsx';
import {
  type AccountFormValues,
  BLANK_FORM,
  fromFormValues,
} from '../shared/account-form/form-values.ts';
import { proposalOf } from '../shared/proposal/proposal-values.ts';
import { asSkipped, confirmProposals } from './confirm-proposals.tsx';
import { openExport } from './import/open-export.tsx';

/** What one or more inputs gave. */
export interface Reading {
  readonly accounts: readonly AccountDraft[];
  readonly skipped: ReadResult['skipped'];
  readonly parts: readonly BatchPart[];
  /** Whole inputs that gave nothing. */
  readonly failures: readonly { label: string; error: unknown }[];
  readonly cautions: readonly Message[];
  /** A home-made table, whose columns the user may assign anew. */
  readonly sheet?: Sheet;
  /** An export always gets a preview, however little it holds. */
  readonly isExport: boolean;
  readonly isGift?: boolean | undefined;
  /** The user has seen every account and chosen Save, so a single one needs no preview. */
  readonly isConfirmed?: boolean;
}

const NOTHING: Reading = {
  accounts: [],
  skipped: [],
  parts: [],
  failures: [],
  cautions: [],
  isExport: false,
};

const onlyOne = <Item>(items: Item[]): Item | undefined =>
  items.length === 1 ? items[0] : undefined;

export const joinReadings = (readings: Reading[]): Reading => ({
  accounts: readings.flatMap(({ accounts }) => accounts),
  skipped: readings.flatMap(({ skipped }) => skipped),
  parts: readings.flatMap(({ parts }) => parts),
  failures: readings.flatMap(({ failures }) => failures),
  cautions: readings.flatMap(({ cautions }) => cautions),
  // Among other inputs, its accounts could not be told from theirs.
  sheet: onlyOne(readings.filter((reading) => reading !== NOTHING))?.sheet,
  isExport: readings.some(({ isExport }) => isExport),
  isGift:
    readings.every((reading) => reading.isGift || reading.accounts.length === 0) &&
    readings.some(({ isGift }) => isGift),
  isConfirmed: readings.every(({ isConfirmed }) => isConfirmed),
});

/** A proposal that nobody was asked about is listed as skipped. */
export const readingOf = ({
  accounts,
  proposals = [],
  skipped,
  parts = [],
  caution,
  sheet,
  isGift,
}: ReadResult): Reading => ({
  ...NOTHING,
  accounts,
  skipped: skipped.concat(proposals.map(asSkipped)),
  parts,
  cautions: caution ? [caution] : [],
  sheet,
  isGift,
});
const failed =
  (label: string) =>
  (error: unknown): Reading => ({ ...NOTHING, failures: [{ label, error }] });

export const isAccountCode = (text: string): boolean => /otpauth|^(?:steam|motp):/i.test(text);

/** Puts a result's proposals to the user. One that is all the input held stands or falls alone. */
async function withProposals(
  result: ReadResult,
  isExport: boolean,
  form: AccountFormValues,
  ask: Ask,
): Promise<Reading[]> {
  const { accounts, skipped, proposals = [] } = result;
  const isAlone = proposals.length === 1 && accounts.length + skipped.length === 0;
  const answers = await confirmProposals(proposals, form, ask, isAlone);
  if (isAlone)
    return answers.accounts.map((draft) => ({ ...NOTHING, accounts: [draft], isConfirmed: true }));
  const reading = readingOf({
    ...result,
    accounts: accounts.concat(answers.accounts),
    proposals: [],
    skipped: skipped.concat(answers.skipped),
  });
  return [{ ...reading, isExport }];
}

/** Reads the QR codes that were seen together. */
export async function readCodes(texts: string[], ask: Ask, label = ''): Promise<Reading[]> {
  // Setup pages show other codes too, such as links to app stores: those matter only when alone.
  const links = texts.filter(isAccountCode);
  const readings: Reading[] = [];
  for (const text of links.length > 0 ? links : texts) {
    const read = readScanned(text).then((result) => withProposals(result, false, BLANK_FORM, ask));
    readings.push(...(await read.catch((error) => [failed(label)(error)])));
  }
  return readings;
}

async function readExport(
  file: File,
  form: AccountFormValues,
  ask: Ask,
  signal: AbortSignal,
): Promise<Reading[]> {
  if (file.size > MAX_FILE_BYTES) throw fileErrors.too_large({ megabytes: LIMITS.megabytes });
  const result = await openExport(file, ask, signal);
  // One link from a picture that came as text is a scanned link like any other.
  const isExport = result.format !== 'otpauth';
  if (result.format !== 'setup-key') return withProposals(result, isExport, form, ask);
  // A bare key lacks its names, which the preview has no fields for.
  const exact = result.accounts.map((draft) => proposalOf(draft, draft.secret, false));
  const proposals = [...exact, ...(result.proposals ?? [])];
  return withProposals({ ...result, accounts: [], proposals }, true, form, ask);
}

async function readOneFile(
  file: File,
  ask: Ask,
  signal: AbortSignal,
  form = BLANK_FORM,
): Promise<Reading[]> {
  if (await isPicture(file)) return readCodes(await readPicture(file, signal), ask, file.name);
  return readExport(file, form, ask, signal);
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
export async function readTyped(
  text: string,
  form: AccountFormValues,
  ask: Ask,
  signal: AbortSignal,
): Promise<Reading[]> {
  // An export's contents, pasted, are that export.
  if (looksLikeExport(text)) return readOneFile(new File([text], ''), ask, signal, form);
  const withForm = (secret: string): Reading[] => [
    { ...NOTHING, accounts: [fromFormValues(form, secret)] },
  ];
  // An mOTP key is any text, not base32.
  if (form.type === 'motp' && !looksLikeLink(text))
    return withForm(secretFromKeyText(form.type, text));
  const result = await readText(text);
  const [exact] = result.accounts;
  if (exact && result.format === 'setup-key') return withForm(exact.secret);
  return withProposals(result, false, form, ask);
}
