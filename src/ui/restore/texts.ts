import { defineTexts } from '../../i18n/app-catalog.ts';

export const restoreTexts = defineTexts('restoreTexts', {
  title: 'Restore your accounts',
  lead: 'The passphrase that opens the backup will unlock this vault too.',
  restore: 'Restore',
  back: 'Back',
  newPassphrase: 'Choose a new passphrase',
  codeWorked: 'The recovery code worked. You will get a new one next.',
  restored: { one: '{{count}} account restored', other: '{{count}} accounts restored' },
});
