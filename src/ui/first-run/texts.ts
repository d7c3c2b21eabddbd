import { defineTexts } from '../../i18n/app-catalog.ts';

export const firstRunTexts = defineTexts({
  title: { en: 'Welcome to Tumbler', fr: 'Bienvenue dans Tumbler' },
  lead: {
    en: 'Choose a passphrase. It encrypts your two-factor accounts, which stay on this device.',
    fr: 'Choisissez une phrase secrète. Elle chiffre vos comptes à deux facteurs, qui restent sur cet appareil.',
  },
  noReset: {
    en: 'Nobody can reset it, not even us. Write it down or save it in a password manager.',
    fr: 'Personne ne peut la réinitialiser, pas même nous. Notez-la ou gardez-la dans un gestionnaire de mots de passe.',
  },
  create: { en: 'Create vault', fr: 'Créer le coffre' },
});
