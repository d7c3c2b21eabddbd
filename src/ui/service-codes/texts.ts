import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const serviceCodeTexts = defineTexts({
  title: { en: 'Backup codes', fr: 'Codes de secours' },
  titleWithCount: {
    en: 'Backup codes ({{remaining}} left)',
    fr: 'Codes de secours (restants : {{remaining}})',
  },
  lead: {
    en: 'Keep the single-use codes that the service gave you here, and tick each off when you use it.',
    fr: 'Gardez ici les codes à usage unique fournis par le service, et cochez chacun quand vous l’utilisez.',
  },
  remaining: {
    en: '{{remaining}} of {{total}} left',
    fr: 'Restants : {{remaining}} sur {{total}}',
  },
  paste: { en: 'Paste codes', fr: 'Coller des codes' },
  add: { en: 'Add codes', fr: 'Ajouter les codes' },
  remove: { en: 'Remove', fr: 'Retirer' },
  removeAll: { en: 'Remove all', fr: 'Tout retirer' },
  removed: { en: 'Removed', fr: 'Retiré' },
});

export const serviceCodeErrors = defineErrors('service_codes', {
  none: {
    en: 'There is no new code in this text. Paste the service’s list, one code a line.',
    fr: 'Ce texte ne contient aucun nouveau code. Collez la liste du service, un code par ligne.',
  },
});
