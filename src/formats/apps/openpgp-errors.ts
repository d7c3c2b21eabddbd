import { defineErrors } from '../../i18n/app-catalog.ts';

export const openPgpErrors = defineErrors('openpgp', {
  encrypted: {
    en: 'This file is encrypted with OpenPGP, which Tumbler cannot open. Decrypt it with GnuPG or OpenKeychain and choose the result, or export again with a password instead.',
    fr: 'Ce fichier est chiffré avec OpenPGP, que Tumbler ne sait pas ouvrir. Déchiffrez-le avec GnuPG ou OpenKeychain et choisissez le résultat, ou exportez de nouveau avec un mot de passe.',
  },
});
