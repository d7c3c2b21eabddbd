import { defineTexts } from '../../i18n/app-catalog.ts';

export const settingsTexts = defineTexts('settingsTexts', {
  title: 'Settings',
  security: 'Security',
  appearance: 'Appearance',
  data: 'Your accounts',
  export: 'Export accounts',

  tools: 'Tools',
  autoLock: 'Auto-lock',
  autoLockHint: 'After this long idle or in the background.',
  language: 'Language',
  browserLanguage: 'Same as the browser',
  changePassphrase: 'Change passphrase',
  currentPassphrase: 'Current passphrase',

  otherDevices:
    'Unlock each of your other devices once with the old passphrase. It then asks for the new one.',
  oldBackups: 'Backups made until now keep the passphrase that they were made with.',
  leaked: 'Someone may know the old one: replace the vault key too',
  leakedDetail:
    'Everything is encrypted anew, and your recovery code and passkey stop working. Old backups still open with the old passphrase or code: delete them and make a new one. If someone may have had one, set up two-factor again at each service.',
  keyReplaced: 'Vault key replaced. Make a new backup now.',
});
