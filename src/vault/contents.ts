import type { Account } from '../account/account.ts';
import { readAccount } from '../account/account-fields.ts';
import type { RecordContent, SealedRecord } from './records.ts';

export const ACCOUNT_KIND = 'account';

/** The decrypted side of a vault, kept up to date record by record. */
export class VaultContents {
  readonly records = new Map<string, RecordContent>();
  /** Trashed ones included. */
  readonly accounts = new Map<string, Account>();
  /** Records that do not decrypt, as they were found. */
  readonly damaged = new Map<string, SealedRecord>();
  /** Ids of sound accounts whose codes only a later release can make. */
  readonly unsupported = new Set<string>();

  #accountList: readonly Account[] | undefined;

  /** The same array for as long as no account changes. */
  get accountList(): readonly Account[] {
    this.#accountList ??= [...this.accounts.values()];
    return this.#accountList;
  }

  set(id: string, content: RecordContent): void {
    if (this.records.has(id) || this.damaged.has(id)) this.#forget(id);
    this.records.set(id, content);
    if (content.kind !== ACCOUNT_KIND) return;
    this.#accountList = undefined;
    try {
      const account = readAccount(id, content.fields);
      if (account) this.accounts.set(id, account);
    } catch {
      this.unsupported.add(id);
    }
  }

  setDamaged(record: SealedRecord): void {
    this.#forget(record.id);
    this.damaged.set(record.id, record);
  }

  clear(): void {
    this.#accountList = undefined;
    for (const collection of this.#collections()) collection.clear();
  }

  #forget(id: string): void {
    if (this.accounts.has(id)) this.#accountList = undefined;
    for (const collection of this.#collections()) collection.delete(id);
  }

  #collections(): (Map<string, unknown> | Set<string>)[] {
    return [this.records, this.accounts, this.damaged, this.unsupported];
  }
}
