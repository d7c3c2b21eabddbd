import { defineErrors } from '../../i18n/app-catalog.ts';

export const csvErrors = defineErrors('csv', {
  bad_quotes: {
    en: 'A quotation mark in row {{row}} is not closed properly, so later rows may be missing. Mend it, or export the file again.',
    fr: 'Un guillemet de la ligne {{row}} n’est pas bien fermé : des lignes suivantes peuvent manquer. Corrigez-le ou exportez de nouveau le fichier.',
    de: 'Ein Anführungszeichen in Zeile {{row}} ist nicht richtig geschlossen, daher können spätere Zeilen fehlen. Korrigiere es oder exportiere die Datei erneut.',
    es: 'Hay comillas mal cerradas en la fila {{row}}, así que pueden faltar filas posteriores. Corrígelas o exporta el archivo de nuevo.',
  },
});
