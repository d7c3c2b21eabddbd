import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const backupTexts = defineTexts('backupTexts', {
  make: 'Make a backup',
  lead: 'One encrypted file with all your accounts. Type your passphrase: you will need it to open the file.',
  ownPassphrase: 'Give the file a passphrase of its own',
  separateWarning: 'Guard it like your own: with this file, it also opens your later backups.',
  separateUncounted: 'As your usual passphrase won’t open it, it doesn’t count as your backup.',
  otherSlots:
    'It wasn’t made with both your current passphrase and your current recovery code, so it doesn’t count. Make a new backup.',
  formerKey: 'It dates from before you replaced the vault key. Delete it, and make a new one.',
  separate: 'Backup passphrase',
  confirmSeparate: 'Confirm backup passphrase',
  create: 'Create backup',
  ready: {
    one: 'Tumbler opened the backup again and found {{count}} account in it.',
    other: 'Tumbler opened the backup again and found all {{count}} accounts in it.',
  },
  keepElsewhere:
    'Keep the file away from this device: in cloud storage, or on a drive. Then use “Test a backup” to see that it arrived.',
  test: 'Test a backup',
  testLead: 'Opens a backup file and compares it with your vault. No account is changed.',
  runTest: 'Test',
  opens: {
    one: 'This backup opens, and holds {{count}} account.',
    other: 'This backup opens, and holds {{count}} accounts.',
  },
  madeOn: 'It was made on {{date}}.',
  complete: 'Every account in your list is in it.',
  lacks: {
    one: 'It lacks {{count}} account of your list. Make a new backup.',
    other: 'It lacks {{count}} accounts of your list. Make a new backup.',
  },
  fileHint: 'A Tumbler backup.',
  orRecovery: 'The one that the backup was made with, or your recovery code.',
  purpose:
    'The reader is one small file that opens your backups in a computer’s browser, even if this site is gone.',
  get: 'Get the reader',
  saved: 'Keep {{name}} with your backup.',
  missing: 'The reader couldn’t be loaded. Your backup is complete without it.',
  retry: 'Try again',
});

export const backupFormErrors = defineErrors('backup_form', {
  no_file: 'Choose the backup file first.',
});
