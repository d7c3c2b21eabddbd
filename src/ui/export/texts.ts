import { defineTexts } from '../../i18n/app-catalog.ts';

export const exportTexts = defineTexts({
  showTitle: { en: 'QR code and key', fr: 'Code QR et clé' },
  showWarning: {
    en: 'Anyone who sees this QR code or key can make this account’s codes. Check that nobody is watching.',
    fr: 'Quiconque voit ce code QR ou cette clé peut produire les codes de ce compte. Vérifiez que personne ne regarde.',
  },
  show: { en: 'Continue', fr: 'Continuer' },
});
