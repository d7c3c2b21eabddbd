import { defineErrors } from '../i18n/app-catalog.ts';

export const vaultErrors = defineErrors('vault', {
  wrong_passphrase: 'Wrong passphrase. Check Caps Lock and the keyboard layout, then try again.',
  short_passphrase: 'This passphrase is too short. Use at least {{minimum}} characters.',
  unreadable:
    'Your vault is here, but it cannot be read. Nothing was changed. Reload the page to try again.',
  newer:
    'This vault was written by a newer version of Tumbler. Nothing was changed. Go online and update Tumbler to open it.',
  already_exists: 'A vault was just created in another tab. Reload the page and unlock it.',
  erased:
    'The browser erased this site’s storage while the vault was open, so nothing can be saved. Keep this page open and make a backup now, under Settings.',
  superseded: 'Tumbler’s storage was changed from another tab. Reload this page to go on.',
  locked: 'The vault was locked, so nothing was saved. Unlock it and try again.',
  conflict: 'The vault changed in another tab, so nothing was saved. Try again.',
  account_gone: 'This account was deleted in the meantime. Add it again if you still need it.',
  storage_full:
    'This device is out of space, so nothing was saved and your vault is as it was. Free some space, then try again.',
  write_failed:
    'The browser could not save this change; your vault is as it was. Try again, or reload the page.',
  write_unconfirmed:
    'The browser lost its storage connection while saving. Reload the page to see whether this change was kept; all else is intact.',
  read_failed:
    'The browser would not open its storage. Nothing was changed. Close Tumbler’s other tabs, allow this site to store data, then reload the page.',
});

export const backupErrors = defineErrors('backup', {
  not_a_backup:
    'This is not a whole Tumbler backup. To bring in another app’s export, use “Add account” in an open vault.',
  damaged: 'This backup is too damaged to open. Try another copy or an older one.',
  newer: 'This backup comes from a newer version of Tumbler. Update Tumbler, then try again.',
  altered:
    'This backup was damaged or changed after it was made. What could be read is genuine, but accounts may be missing or out of date. Try another copy too.',
  unverified:
    'This file has no seal, as when it is saved from a locked vault, so Tumbler cannot tell whether it is complete. Check that your accounts are all there.',
  unreadable_record:
    'This record is damaged, or needs a newer version of Tumbler. Try another backup, or update.',
  too_large:
    'A backup would be over {{megabytes}} MB, which Tumbler cannot open again. Shorten long notes, remove pictures or empty the trash; until then, export the accounts as a list of links.',
  no_room:
    'With these accounts, your vault would be too large to back up (over {{megabytes}} MB), so nothing was imported. Choose fewer of them.',
  check_failed:
    'The new backup did not read back correctly, so it was not handed over. Your vault is untouched. Try again.',
});

export const recoveryErrors = defineErrors('recovery', {
  wrong_length:
    'A recovery code has 32 characters, in 8 groups of 4; this one has {{length}}. Look for one that is missing or doubled.',
  mistyped: 'This recovery code has a typing mistake. Compare it with your copy, group by group.',
  wrong_code:
    'This recovery code is typed correctly, but it is not the one for this vault or backup. Look for another copy.',
});
