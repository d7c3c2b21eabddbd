// A gift is some accounts for another person: a backup file of a vault that never existed.
import type { AccountDraft } from '../account/account.ts';
import { newRecord } from '../account/account-fields.ts';
import { encodeRecord } from '../account/merge/codec.ts';
import type { DeriveKey } from '../crypto/kdf.ts';
import { randomId } from '../crypto/random.ts';
import { defineErrors, isError } from '../i18n/app-catalog.ts';
import { unlockBackup } from './backup.ts';
import { backupErrors } from './backup-errors.ts';
import { type BackupFile, type OpenedBackup, writeBackupFile } from './backup-file.ts';
import { ACCOUNT_KIND } from './contents.ts';
import { vaultErrors } from './errors.ts';
import { passphraseCredential } from './passphrase.ts';
import { sealRecord } from './records.ts';
import { type Credential, createKey } from './slots.ts';

export const giftErrors = defineErrors('gift', {
  wrong_passphrase:
    'That passphrase doesn’t open this file. Type all the words that came with it, in order, and check their spelling.',
  damaged: 'This file is damaged. Ask the person who gave it to you for another copy.',
  newer:
    'This file comes from a newer version of Tumbler. Update Tumbler, or open the file by itself in a browser.',
  not_a_backup:
    'This file holds accounts that were given to someone, so it isn’t a backup. To import them, use “Add account”.',
  not_made:
    'The file couldn’t be made. Nothing has left your vault. Try again, or choose fewer accounts.',
});

/** What goes along only if the giver wishes. */
export interface GiftExtras {
  readonly serviceCodes: boolean;
  readonly notes: boolean;
}

/** Named one by one, so that nothing which accounts gain later is given away unasked. */
export function givenPart(account: AccountDraft, extras: GiftExtras): AccountDraft {
  const { type, secret, algorithm, digits, period, counter, pin } = account;
  const { issuer, name, icon, websites, note, serviceCodes } = account;
  return {
    ...{ type, secret, algorithm, digits, period, counter, issuer, name, icon, websites },
    ...(pin !== undefined && { pin }),
    ...(extras.notes && { note }),
    ...(extras.serviceCodes && { serviceCodes }),
  };
}

/**
 * Only the letters count, so capitals, spaces and punctuation do no harm. The passphrase is always
 * generated, and no word of its list starts another, so it is no easier to guess for that.
 */
const lettersOf = (passphrase: string): string =>
  passphrase
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z]/g, '');

const credentialFor = (passphrase: string, derive: DeriveKey): Credential =>
  passphraseCredential(lettersOf(passphrase), derive);

/** Takes no vault, so none of a vault's keys, slots or ids can get into the file. */
export async function writeGift(
  accounts: readonly AccountDraft[],
  extras: GiftExtras,
  passphrase: string,
  derive: DeriveKey,
  now: number,
): Promise<string> {
  const { header, key } = await createKey(credentialFor(passphrase, derive));
  const sealed = await Promise.all(
    accounts.map((account) => {
      const fields = encodeRecord(newRecord(givenPart(account, extras)));
      return sealRecord(key, header, randomId(), { kind: ACCOUNT_KIND, fields });
    }),
  );
  return writeBackupFile(key, header, sealed, { createdAt: now });
}

/** The key is not handed on: the giver can get at it, so no vault may be made under it. */
export async function openGift(
  file: BackupFile,
  typed: string,
  derive: DeriveKey,
): Promise<OpenedBackup> {
  if (!lettersOf(typed)) throw giftErrors.wrong_passphrase();
  try {
    const { contents, sealed, integrity, note } = await unlockBackup(
      file,
      credentialFor(typed, derive),
    );
    return { contents, sealed, integrity, note };
  } catch (error) {
    if (isError(error, vaultErrors.wrong_passphrase)) throw giftErrors.wrong_passphrase();
    throw isError(error, backupErrors.damaged) ? giftErrors.damaged() : error;
  }
}
