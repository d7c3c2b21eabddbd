import type { Message } from '../../i18n/message.ts';

// Requests and answers cross the agent's socket, so all are plain JSON and none holds a key.

export interface AccountName {
  issuer: string;
  name: string;
}

export interface CodeRequest {
  words: string[];
  /** Unix seconds, in place of the clock. */
  at?: number;
  fresh?: boolean;
  next?: boolean;
}

export interface Refusal {
  refusal: Message;
  /** To be listed under the message. */
  candidates: AccountName[];
}

export type CodeAnswer =
  | { code: string; caution?: Message }
  /** The step is too near its end for `fresh`: ask again after this long. */
  | { waitMs: number }
  | Refusal;

/** Where codes come from: a file, this computer's vault or the agent. It may be asked many times. */
export interface CodeSource {
  /** The accounts that the words find, or all for no words. None is in the trash. */
  names(words: string[]): Promise<AccountName[]>;
  /** Rejects only if the source itself fails, as when the vault is locked or cannot be written. */
  code(request: CodeRequest): Promise<CodeAnswer>;
}
