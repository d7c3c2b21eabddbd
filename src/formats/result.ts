import type { AccountDraft } from '../account/account.ts';
import type { Message } from '../i18n/message.ts';

/** What was read from a text or a file. */
export interface ReadResult {
  format: string;
  accounts: AccountDraft[];
  /** Entries that were found but could not be used. */
  skipped: { label: string; reason: Message }[];
}
