import { defineErrors } from '../../i18n/app-catalog.ts';

export const csvErrors = defineErrors('csv', {
  bad_quotes: {
    en: 'A quotation mark in row {{row}} is not closed properly, so later rows may be missing. Mend it, or export the file again.',
    fr: 'Un guillemet de la ligne {{row}} n’est pas bien fermé : des lignes suivantes peuvent manquer. Corrigez-le ou exportez de nouveau le fichier.',
  },
});
