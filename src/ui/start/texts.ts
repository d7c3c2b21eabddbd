import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const firstRunTexts = defineTexts('firstRunTexts', {
  title: 'Welcome to Tumbler',
  lead: 'The authenticator for your two-factor codes. Encrypted and offline, with no sign-up and no tracking.',
  choose: 'Choose a passphrase',
  noReset:
    'It locks your accounts, and nobody can reset it. Write it down or save it in a password manager.',
  carried: 'Create your vault first, then you can import {{name}}.',
  haveBackup: 'Used Tumbler before?',
  start: 'Get started',
  restore: 'Restore',
  create: 'Create vault',
  passkeyTitle: 'Open with one touch',
  sensorTitle: 'Open with {{sensor}}',
  passkeyLead:
    'Get to your codes without typing. Keep your passphrase, though: you’ll need it to open a backup.',
});

export const restoreTexts = defineTexts('restoreTexts', {
  title: 'Restore your accounts',
  whatYouHave: 'What do you have with you?',
  byDevice: 'Use my other device',
  byCode: 'Use my recovery code',
  byPasskey: 'Use my passkey',
  unreachable:
    'This site can’t be reached just now. If it keeps your backup, you’ll need to be online.',
  lead: 'Your backup’s passphrase will unlock Tumbler here too.',
  lastStep: 'Enter your passphrase',
  fileHint: 'A Tumbler backup, or a file from another app.',
  restore: 'Restore',
  newPassphrase: 'Choose a new passphrase',
  codeAccepted: 'That recovery code worked. Keep it, as it will go on working.',
  restored: { one: '{{count}} account restored', other: '{{count}} accounts restored' },
});

export const siteRestoreTexts = defineTexts('siteRestoreTexts', {
  codeLead: 'If you turned on automatic backup at this site, your code finds your accounts.',
  anySiteLead: 'If a site keeps your automatic backup, your code finds your accounts there.',
  address: 'Site address',
  addressHint: 'Where you open Tumbler. It’s on the page that you printed with your code.',
  codeHint: '8 groups of 4 characters',
  found: 'Your backup is here',
  foundEarlier: 'An earlier copy',
  summary: {
    one: '{{count}} account, saved on {{date}}',
    other: '{{count}} accounts, saved on {{date}}',
  },
  passphraseHint: 'The one that unlocked Tumbler before.',
  newLead: 'It takes the old one’s place on all your devices. Your recovery code stays the same.',
  codeReplaced:
    'This recovery code was replaced on {{date}}. Use the newer one if you have it, as this one will stop working.',
  passkeyEnded:
    'Restoring with this passkey was turned off on {{date}}. Use your recovery code if you have it.',
  left: 'The vault key was replaced on {{date}}, so this copy is out of date. The recovery code that was made then finds the latest one.',
  onlyEarlier:
    'The latest backup didn’t open, so this is an earlier copy. It may lack recent changes.',
  bringsBack: 'Accounts that were deleted since then will come back, on your other devices too.',
  isEmpty: 'This copy has no accounts. If they were deleted, choose an earlier copy.',
  chooseEarlier: 'Choose an earlier copy',
  earlierLead: 'Choose a time when your accounts were as you want them.',
  copies: 'Copies',
  latest: 'Latest',
});

export const restoreErrors = defineErrors('restore', {
  reader:
    'This is Tumbler’s reader, which opens backups but holds no accounts. Choose the backup itself: its name starts with “tumbler-backup”.',
  given_passphrase:
    'That’s the passphrase of the file you were given, so someone else knows it. Choose one of your own here. You’ll be asked for the file’s passphrase next.',
  no_storage:
    'This site doesn’t keep backups. Go back and choose a backup file, which your recovery code also opens.',
  no_accounts: 'Tumbler found no account that it can read in this file. Choose another one.',
});
