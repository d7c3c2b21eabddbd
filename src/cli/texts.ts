import { defineTexts } from '../i18n/app-catalog.ts';

export const cliTexts = defineTexts({
  serving: {
    en: 'Tumbler is running at {{url}} (Ctrl+C stops it)',
    fr: 'Tumbler est disponible sur {{url}} (Ctrl+C pour l’arrêter)',
  },
});
