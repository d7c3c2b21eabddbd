import type { DeriveKey } from '../../crypto/kdf.ts';
import { isError } from '../../i18n/app-catalog.ts';
import { backupWarning, unlockBackup } from '../../vault/backup.ts';
import { backupErrors } from '../../vault/backup-errors.ts';
import { isBackupDocument, parseBackupFile } from '../../vault/backup-file.ts';
import type { VaultContents } from '../../vault/contents.ts';
import { vaultErrors } from '../../vault/errors.ts';
import { giftErrors, givenPart, openGift } from '../../vault/gift.ts';
import { BACKUP_FORMAT } from '../../vault/header.ts';
import { passphraseCredential } from '../../vault/passphrase.ts';
import { openByPassphraseOrCode } from '../../vault/passphrase-or-code.ts';
import { fileErrors } from '../errors.ts';
import { GIFT_META, holdsGift, parseGift } from '../gift-page.ts';
import type { Reader } from '../reader.ts';
import type { ReadResult } from '../result.ts';
import type { Unlocker } from '../unlocker.ts';

const app = 'Tumbler';

const deriveBy =
  (unlocker: Unlocker): DeriveKey =>
  ({ salt, length, password, ...cost }) =>
    unlocker.deriveKey(cost, salt, length, password);

/** Another vault's accounts as drafts, each with the fields and stamps that it has there. */
export function readContents(contents: VaultContents): ReadResult {
  const { accounts, records, damaged, unsupported } = contents;
  return {
    format: BACKUP_FORMAT,
    accounts: [...accounts.values()].map(({ id, secretId: _, ...account }) => ({
      ...account,
      origin: { id, fields: records.get(id)?.fields ?? {} },
    })),
    skipped: [...damaged.keys(), ...unsupported].map((id) => ({
      label: id.slice(0, 8),
      reason: backupErrors.unreadable_record(),
    })),
  };
}

/** Our own backups, opened by their passphrase or recovery code. */
export const tumblerReader: Reader = {
  app,
  recognises: ({ json }) => isBackupDocument(json),
  async read({ json }, unlocker) {
    const file = parseBackupFile(json);
    const typed = unlocker.password();
    const passphrase = passphraseCredential(typed, deriveBy(unlocker));
    const [opened] = await openByPassphraseOrCode(typed, passphrase, (proof) =>
      unlockBackup(file, proof),
    ).catch((error) => {
      throw isError(error, vaultErrors.wrong_passphrase)
        ? fileErrors.wrong_password({ app })
        : error;
    });
    const warning = backupWarning(opened);
    const result = readContents(opened.contents);
    if (warning) result.skipped.unshift({ label: app, reason: warning });
    return result;
  },
};

/** Accounts that someone has given. They come as plain drafts, so none can rewrite an account that is here. */
export const giftReader: Reader = {
  app,
  recognises: ({ text = '', json }) => json === undefined && holdsGift(text),
  async read({ text = '' }, unlocker) {
    const file = parseGift(text);
    const opened = await openGift(file, unlocker.password(), deriveBy(unlocker)).catch((error) => {
      throw isError(error, giftErrors.wrong_passphrase)
        ? fileErrors.wrong_password({ app })
        : error;
    });
    const { accounts, skipped } = readContents(opened.contents);
    if (opened.integrity !== 'intact')
      skipped.unshift({ label: app, reason: giftErrors.damaged() });
    return {
      format: GIFT_META,
      isGift: true,
      accounts: accounts.map((account) => givenPart(account, { serviceCodes: true, notes: true })),
      skipped,
    };
  },
};
