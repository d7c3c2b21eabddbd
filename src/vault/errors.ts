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
