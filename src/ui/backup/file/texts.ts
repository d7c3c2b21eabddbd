import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const backupTexts = defineTexts('backupTexts', {
  make: 'Make a backup',
  lead: 'A backup is one encrypted file with all your accounts. You’ll need your passphrase to open it.',
  ownPassphrase: 'Give the file a passphrase of its own',
  separateWarning:
    'Keep this passphrase as safe as your usual one: together with this file, it can open your later backups too.',
  notForGiving:
    'This file isn’t for giving away. To give someone accounts, choose Settings › Export accounts › Tumbler.',
  separateUncounted:
    'Your usual passphrase won’t open this file, so Tumbler won’t count it as your backup.',
  otherSlots:
    'Your passphrase or recovery code is different now, so this backup doesn’t count. Make a new one.',
  otherVault: 'It comes from another vault, so it doesn’t count as your backup.',
  formerKey: 'It was made before you replaced the vault key. Delete it and make a new one.',
  separate: 'Backup passphrase',
  confirmSeparate: 'Confirm backup passphrase',
  create: 'Create backup',
  ready: {
    one: 'Your backup of {{count}} account is checked and ready to save.',
    other: 'Your backup of all {{count}} accounts is checked and ready to save.',
  },
  keepElsewhere:
    'Keep the file somewhere other than this device, such as cloud storage or a USB drive. “Test a backup” checks that your copy works.',
  test: 'Test a backup',
  testLead: 'Check that a backup opens and has all your accounts. Nothing will be changed.',
  runTest: 'Test',
  opens: {
    one: 'This backup opens, and holds {{count}} account.',
    other: 'This backup opens, and holds {{count}} accounts.',
  },
  madeOn: 'It was made on {{date}}.',
  complete: 'Every account in your list is in it.',
  lacks: {
    one: '{{count}} of your accounts is missing from it. Make a new backup.',
    other: '{{count}} of your accounts are missing from it. Make a new backup.',
  },
  fileHint: 'A Tumbler backup.',
  purposeWithoutSite:
    'One small file opens your backups in a computer’s browser, even without Tumbler.',
  purpose: 'If this site is ever gone, one small file opens your backups in a computer’s browser.',
  get: 'Get the reader',
  saved: 'Keep {{name}} with your backup.',
  missing: 'The reader couldn’t be loaded. Your backup is complete without it.',
});

export const backupFormErrors = defineErrors('backup_form', {
  no_file: 'Choose the backup file first.',
});
