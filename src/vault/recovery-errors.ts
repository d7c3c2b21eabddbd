import { defineErrors } from '../i18n/app-catalog.ts';

export const recoveryErrors = defineErrors('recovery', {
  wrong_length: {
    en: 'A recovery code has 32 characters, in 8 groups of 4; this one has {{length}}. Look for one that is missing or doubled.',
    fr: 'Un code de récupération compte 32 caractères, en 8 groupes de 4 ; celui-ci en a {{length}}. Cherchez un caractère manquant ou en double.',
  },
  mistyped: {
    en: 'This recovery code has a typing mistake. Compare it with your copy, group by group.',
    fr: 'Ce code de récupération contient une faute de frappe. Comparez-le à votre copie, groupe par groupe.',
  },
  wrong_code: {
    en: 'This recovery code is typed correctly, but it is not the one for this vault or backup. Look for another copy.',
    fr: 'Ce code de récupération est bien saisi, mais ce n’est pas celui de ce coffre ou de cette sauvegarde. Cherchez une autre copie.',
  },
});
