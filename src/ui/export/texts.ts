import { defineTexts } from '../../i18n/app-catalog.ts';

export const exportTexts = defineTexts({
  showTitle: {
    en: 'QR code and key',
    fr: 'Code QR et clé',
    de: 'QR-Code und Schlüssel',
    es: 'Código QR y clave',
  },
  showWarning: {
    en: 'Anyone who sees this QR code or key can make this account’s codes. Check that nobody is watching.',
    fr: 'Quiconque voit ce code QR ou cette clé peut produire les codes de ce compte. Vérifiez que personne ne regarde.',
    de: 'Wer diesen QR-Code oder Schlüssel sieht, kann die Codes dieses Kontos erzeugen. Achte darauf, dass niemand zusieht.',
    es: 'Quien vea este código QR o la clave puede generar los códigos de esta cuenta. Comprueba que nadie esté mirando.',
  },
  show: { en: 'Continue', fr: 'Continuer', de: 'Weiter', es: 'Continuar' },
});
