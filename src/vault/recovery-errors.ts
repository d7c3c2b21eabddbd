import { defineErrors } from '../i18n/app-catalog.ts';

export const recoveryErrors = defineErrors('recovery', {
  wrong_length: {
    en: 'A recovery code has 32 characters, in 8 groups of 4; this one has {{length}}. Look for one that is missing or doubled.',
    fr: 'Un code de récupération compte 32 caractères, en 8 groupes de 4 ; celui-ci en a {{length}}. Cherchez un caractère manquant ou en double.',
    de: 'Ein Wiederherstellungscode hat 32 Zeichen in 8 Vierergruppen; dieser hat {{length}}. Suche nach einem fehlenden oder doppelten Zeichen.',
    es: 'Un código de recuperación tiene 32 caracteres, en 8 grupos de 4; este tiene {{length}}. Busca uno que falte o esté repetido.',
  },
  mistyped: {
    en: 'This recovery code has a typing mistake. Compare it with your copy, group by group.',
    fr: 'Ce code de récupération contient une faute de frappe. Comparez-le à votre copie, groupe par groupe.',
    de: 'Dieser Wiederherstellungscode enthält einen Tippfehler. Vergleiche ihn Gruppe für Gruppe mit deiner Kopie.',
    es: 'Este código de recuperación tiene una errata. Compáralo con tu copia, grupo por grupo.',
  },
  wrong_code: {
    en: 'This recovery code is typed correctly, but it is not the one for this vault or backup. Look for another copy.',
    fr: 'Ce code de récupération est bien saisi, mais ce n’est pas celui de ce coffre ou de cette sauvegarde. Cherchez une autre copie.',
    de: 'Dieser Wiederherstellungscode ist richtig eingegeben, gehört aber nicht zu diesem Tresor oder dieser Sicherung. Suche nach einer anderen Kopie.',
    es: 'Este código de recuperación está bien escrito, pero no es el de esta bóveda o copia de seguridad. Busca otra copia del código.',
  },
});
