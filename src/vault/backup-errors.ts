import { defineErrors } from '../i18n/app-catalog.ts';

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
