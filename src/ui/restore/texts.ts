import { defineTexts } from '../../i18n/app-catalog.ts';

export const restoreTexts = defineTexts({
  title: { en: 'Restore your accounts', fr: 'Restaurer vos comptes' },
  lead: {
    en: 'The passphrase that opens the backup will unlock this vault too.',
    fr: 'La phrase secrète qui ouvre la sauvegarde déverrouillera aussi ce coffre.',
  },
  restore: { en: 'Restore', fr: 'Restaurer' },
  back: { en: 'Back', fr: 'Retour' },
  newPassphrase: { en: 'Choose a new passphrase', fr: 'Choisissez une nouvelle phrase secrète' },
  codeWorked: {
    en: 'The recovery code worked. You will get a new one next.',
    fr: 'Le code de récupération a fonctionné. Vous en recevrez ensuite un nouveau.',
  },
  restored: {
    en: { one: '{{count}} account restored', other: '{{count}} accounts restored' },
    fr: { one: '{{count}} compte restauré', other: '{{count}} comptes restaurés' },
  },
});
