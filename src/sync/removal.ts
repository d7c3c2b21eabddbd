import { type Fields, fieldValue, namesStarting, setFields, textOf } from '../account/fields.ts';
import type { VaultContents } from '../vault/contents.ts';
import { listIn, type VaultHeader } from '../vault/header.ts';
import type { Change, Vault } from '../vault/vault.ts';

/** Not local: every device has to learn of a removal. */
const RECORD_ID = 'removedDevices';
const TOKEN_PREFIX = 'token:';

const removals = ({ records }: VaultContents): Fields => records.get(RECORD_ID)?.fields ?? {};

export const isRemoved = (vault: Vault, deviceId: string): boolean =>
  fieldValue(vault.fieldsOf(RECORD_ID) ?? {}, deviceId) === true;

export const hasRemoved = (contents: VaultContents, deviceId: string): boolean =>
  fieldValue(removals(contents), deviceId) === true;

/** With its token, if known, so that every device can tell it. */
export function putRemoval(change: Change, deviceId: string, token?: string): void {
  const values = { [deviceId]: true, ...(token && { [TOKEN_PREFIX + deviceId]: token }) };
  change.put(RECORD_ID, 'devices', setFields(removals(change.contents), values, change.now));
}

/** For a file's header, where a removed device finds its token even if it can no longer open the file. */
export function removalNotices(vault: Vault): string[] {
  const fields = vault.fieldsOf(RECORD_ID) ?? {};
  return namesStarting(fields, TOKEN_PREFIX).map((name) => textOf(fieldValue(fields, name)));
}

export const hasRemovalNotice = (header: VaultHeader, token: string | undefined): boolean =>
  token !== undefined && listIn(header, 'removalNotices').includes(token);
