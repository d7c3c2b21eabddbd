import { defineTexts } from '../../i18n/app-catalog.ts';

export const unlockTexts = defineTexts({
  title: { en: 'Tumbler is locked', fr: 'Tumbler est verrouillé' },
  forgot: { en: 'Forgot passphrase?', fr: 'Phrase secrète oubliée ?' },
  unlock: { en: 'Unlock', fr: 'Déverrouiller' },
});
