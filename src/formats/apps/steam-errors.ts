import { defineErrors } from '../../i18n/app-catalog.ts';

export const steamErrors = defineErrors('steam', {
  encrypted: {
    en: 'This looks like an encrypted Steam maFile, which Tumbler cannot open. Remove the encryption in Steam Desktop Authenticator or steamguard-cli, then choose the .maFile again.',
    fr: 'Ce fichier ressemble à un maFile Steam chiffré, que Tumbler ne sait pas ouvrir. Retirez le chiffrement dans Steam Desktop Authenticator ou steamguard-cli, puis choisissez de nouveau le .maFile.',
  },
  manifest: {
    en: 'This manifest only lists your Steam accounts. Choose the .maFile files beside it; if they are encrypted, first remove the encryption in Steam Desktop Authenticator or steamguard-cli.',
    fr: 'Ce manifeste ne fait que lister vos comptes Steam. Choisissez les fichiers .maFile du même dossier ; s’ils sont chiffrés, retirez d’abord le chiffrement dans Steam Desktop Authenticator ou steamguard-cli.',
  },
});
