import { defineTexts } from '../../i18n/app-catalog.ts';

export const firstRunTexts = defineTexts('firstRunTexts', {
  title: 'Welcome to Tumbler',
  lead: 'Choose a passphrase. It encrypts your two-factor accounts, which stay on this device.',
  noReset: 'Nobody can reset it for you. Write it down or save it in a password manager.',
  haveBackup: 'Used Tumbler before?',
  restore: 'Restore',
  create: 'Create vault',
});
