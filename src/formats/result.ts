import type { AccountDraft } from '../account/account.ts';
import type { Message } from '../i18n/message.ts';
import type { Sheet } from './apps/sheet.ts';
import type { Proposal } from './proposal.ts';

/** One QR code of an export that spans several. */
export interface BatchPart {
  /** The same for all parts of one export. */
  readonly batch: string;
  /** From 0. */
  readonly index: number;
  readonly count: number;
}

/** What was read from a text or a file. */
export interface ReadResult {
  /** Someone gave these accounts, so no other app is being left. */
  readonly isGift?: boolean;
  format: string;
  /** The name of the app that wrote it, when that is known. */
  app?: string;
  /** Some may still lack their PIN: see `needsPin`. */
  accounts: AccountDraft[];
  /** Accounts that had to be guessed at, and so are not among `accounts`. */
  proposals?: Proposal[];
  /** Entries that were found but could not be used. */
  skipped: { label: string; reason: Message }[];
  /** The parts that were read, when they belong to exports of several. */
  parts?: BatchPart[];
  /** What the user should know before trusting that this is all. */
  caution?: Message;
  /** A home-made table, for reading it again once the user has said which column is which. */
  sheet?: Sheet;
}

/** The keys of all that was found, sure or not. */
export const keysIn = ({ accounts, proposals = [] }: ReadResult): string[] => [
  ...accounts.map(({ secret }) => secret),
  ...proposals.map(({ key }) => key),
];

/** What the parts of one file gave, under the first one's format. */
export function joinResults(results: readonly ReadResult[]): ReadResult {
  const [first] = results as [ReadResult];
  return {
    format: first.format,
    app: first.app,
    accounts: results.flatMap(({ accounts }) => accounts),
    proposals: results.flatMap(({ proposals = [] }) => proposals),
    skipped: results.flatMap(({ skipped }) => skipped),
    parts: results.flatMap(({ parts = [] }) => parts),
    caution: results.find(({ caution }) => caution)?.caution,
    sheet: results.length === 1 ? first.sheet : undefined,
  };
}
