import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const serviceCodeTexts = defineTexts({
  title: {
    en: 'Backup codes',
    fr: 'Codes de secours',
    de: 'Backup-Codes',
    es: 'Códigos de respaldo',
  },
  titleWithCount: {
    en: 'Backup codes ({{remaining}} left)',
    fr: 'Codes de secours (restants : {{remaining}})',
    de: 'Backup-Codes ({{remaining}} übrig)',
    es: 'Códigos de respaldo ({{remaining}} sin usar)',
  },
  lead: {
    en: 'Keep the single-use codes that the service gave you here, and tick each off when you use it.',
    fr: 'Gardez ici les codes à usage unique fournis par le service, et cochez chacun quand vous l’utilisez.',
    de: 'Bewahre hier die Einmalcodes des Dienstes auf und hake jeden ab, wenn du ihn verwendest.',
    es: 'Guarda aquí los códigos de un solo uso que te dio el servicio y marca cada uno al usarlo.',
  },
  remaining: {
    en: '{{remaining}} of {{total}} left',
    fr: 'Restants : {{remaining}} sur {{total}}',
    de: '{{remaining}} von {{total}} übrig',
    es: '{{remaining}} de {{total}} sin usar',
  },
  paste: { en: 'Paste codes', fr: 'Coller des codes', de: 'Codes einfügen', es: 'Pegar códigos' },
  add: { en: 'Add codes', fr: 'Ajouter les codes', de: 'Codes hinzufügen', es: 'Añadir códigos' },
  remove: { en: 'Remove', fr: 'Retirer', de: 'Entfernen', es: 'Quitar' },
  removeAll: { en: 'Remove all', fr: 'Tout retirer', de: 'Alle entfernen', es: 'Quitar todos' },
  removed: { en: 'Removed', fr: 'Retiré', de: 'Entfernt', es: 'Quitado' },
});

export const serviceCodeErrors = defineErrors('service_codes', {
  none: {
    en: 'There is no new code in this text. Paste the service’s list, one code a line.',
    fr: 'Ce texte ne contient aucun nouveau code. Collez la liste du service, un code par ligne.',
    de: 'Dieser Text enthält keinen neuen Code. Füge die Liste des Dienstes ein, einen Code pro Zeile.',
    es: 'No hay ningún código nuevo en este texto. Pega la lista del servicio, un código por línea.',
  },
});
