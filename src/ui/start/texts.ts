import { defineTexts } from '../../i18n/app-catalog.ts';

export const firstRunTexts = defineTexts('firstRunTexts', {
  title: 'Welcome to Tumbler',
  lead: 'Choose a passphrase. It encrypts your two-factor accounts, which stay on this device.',
  noReset: 'Nobody can reset it for you. Write it down or save it in a password manager.',
  haveBackup: 'Used Tumbler before?',
  restore: 'Restore',
  create: 'Create vault',
});

export const unlockTexts = defineTexts('unlockTexts', {
  title: 'Tumbler is locked',
  changedElsewhere:
    'Your passphrase was changed on another device. Until you type the new one here, the old one works too.',
  forgot: 'Forgot passphrase?',
  unlock: 'Unlock',
});

export const restoreTexts = defineTexts('restoreTexts', {
  title: 'Restore your accounts',
  lead: 'The passphrase that opens the backup will unlock this vault too.',
  restore: 'Restore',
  back: 'Back',
  newPassphrase: 'Choose a new passphrase',
  codeWorked: 'The recovery code worked. You will get a new one next.',
  restored: { one: '{{count}} account restored', other: '{{count}} accounts restored' },
});
