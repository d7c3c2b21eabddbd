import { defineTexts } from '../../../i18n/app-catalog.ts';

export const warningTexts = defineTexts('warningTexts', {
  title: 'Before you go on',
  gotIt: 'Got it',
  damagedBackup:
    'The backup you restored was damaged or changed, so accounts may be missing or out of date. If you have another copy, tap “Add account” and choose it.',
  unsealedBackup:
    'The file you restored has no seal, as when it’s saved from a locked vault, so it may be incomplete. Check that your accounts are all here.',
  keyReplaced:
    'Vault key replaced. Old backups still open with the old passphrase, so replace them with a new one.',
  connectionUnread:
    'Your accounts are here, but the sync connection couldn’t be used. Set it up under Settings › Backup and devices › Automatic backup.',
});
