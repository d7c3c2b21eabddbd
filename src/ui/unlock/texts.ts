import { defineTexts } from '../../i18n/app-catalog.ts';

export const unlockTexts = defineTexts({
  title: { en: 'Tumbler is locked', fr: 'Tumbler est verrouillé' },
  unlock: { en: 'Unlock', fr: 'Déverrouiller' },
});
