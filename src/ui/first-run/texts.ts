import { defineTexts } from '../../i18n/app-catalog.ts';

export const firstRunTexts = defineTexts({
  title: { en: 'Welcome to Tumbler', fr: 'Bienvenue dans Tumbler' },
  lead: {
    en: 'Choose a passphrase. It encrypts your two-factor accounts, which stay on this device.',
    fr: 'Choisissez une phrase secrète. Elle chiffre vos comptes à deux facteurs, qui restent sur cet appareil.',
  },
  noReset: {
    en: 'Nobody can reset it for you. Write it down or save it in a password manager.',
    fr: 'Personne ne peut la réinitialiser pour vous. Notez-la ou gardez-la dans un gestionnaire de mots de passe.',
  },
  haveBackup: { en: 'Used Tumbler before?', fr: 'Vous avez déjà utilisé Tumbler ?' },
  restore: { en: 'Restore', fr: 'Restaurer' },
  create: { en: 'Create vault', fr: 'Créer le coffre' },
});
