import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const copyTexts = defineTexts({
  copy: { en: 'Copy', fr: 'Copier' },
  copied: { en: 'Copied', fr: 'Copié' },
});

export const copyErrors = defineErrors('clipboard', {
  refused: {
    en: 'The browser refused to copy. Try again, or type it in.',
    fr: 'Le navigateur a refusé de copier. Réessayez, ou saisissez-le.',
  },
});
