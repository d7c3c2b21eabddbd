import { defineTexts } from '../../i18n/app-catalog.ts';

export const editTexts = defineTexts({
  title: { en: 'Edit account', fr: 'Modifier le compte' },
  newKey: { en: 'New setup key', fr: 'Nouvelle clé de configuration' },
  newKeyHint: {
    en: 'Leave empty to keep the current one.',
    fr: 'Laissez vide pour garder la clé actuelle.',
  },
  newCounterKeyHint: {
    en: 'Leave empty to keep the current one. A new key starts at counter 0, unless you change the counter too.',
    fr: 'Laissez vide pour garder la clé actuelle. Une nouvelle clé repart de 0, sauf si vous changez aussi le compteur.',
  },
  saved: { en: 'Saved {{account}}', fr: '{{account}} enregistré' },
  showKey: { en: 'Show QR code and key', fr: 'Afficher le code QR et la clé' },
  formerKeys: { en: 'Earlier setup keys', fr: 'Anciennes clés de configuration' },
  formerKeysLead: {
    en: 'Keys that this account had before, newest first. Using one again keeps the present key here too.',
    fr: 'Les clés précédentes de ce compte, de la plus récente à la plus ancienne. En reprendre une garde aussi la clé actuelle ici.',
  },
  keyEnding: { en: 'Key ending in {{ending}}', fr: 'Clé finissant par {{ending}}' },
  bringBack: { en: 'Use again', fr: 'Reprendre' },
  delete: { en: 'Delete', fr: 'Supprimer' },
  deleted: { en: '{{account}} moved to the trash', fr: '{{account}} placé dans la corbeille' },
});
