import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const copyTexts = defineTexts({
  copy: { en: 'Copy', fr: 'Copier', de: 'Kopieren', es: 'Copiar' },
  copied: { en: 'Copied', fr: 'Copié', de: 'Kopiert', es: 'Copiado' },
});

export const copyErrors = defineErrors('clipboard', {
  refused: {
    en: 'The browser refused to copy. Try again, or type it in.',
    fr: 'Le navigateur a refusé de copier. Réessayez, ou saisissez-le.',
    de: 'Der Browser verweigert das Kopieren. Versuche es erneut oder tippe es ab.',
    es: 'El navegador no permitió copiar. Reinténtalo o escríbelo.',
  },
});
