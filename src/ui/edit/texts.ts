import { defineTexts } from '../../i18n/app-catalog.ts';

export const editTexts = defineTexts({
  title: {
    en: 'Edit account',
    fr: 'Modifier le compte',
    de: 'Konto bearbeiten',
    es: 'Editar cuenta',
  },
  newKey: {
    en: 'New setup key',
    fr: 'Nouvelle clé de configuration',
    de: 'Neuer Einrichtungsschlüssel',
    es: 'Nueva clave de configuración',
  },
  newKeyHint: {
    en: 'Leave empty to keep the current one.',
    fr: 'Laissez vide pour garder la clé actuelle.',
    de: 'Leer lassen, um den aktuellen zu behalten.',
    es: 'Déjala vacía para conservar la actual.',
  },
  newCounterKeyHint: {
    en: 'Leave empty to keep the current one. A new key starts at counter 0, unless you change the counter too.',
    fr: 'Laissez vide pour garder la clé actuelle. Une nouvelle clé repart de 0, sauf si vous changez aussi le compteur.',
    de: 'Leer lassen, um den aktuellen zu behalten. Ein neuer Schlüssel beginnt bei Zähler 0, außer du änderst auch den Zähler.',
    es: 'Déjala vacía para conservar la actual. Una clave nueva empieza con el contador en 0, salvo que también lo cambies.',
  },
  saved: {
    en: 'Saved {{account}}',
    fr: '{{account}} enregistré',
    de: '{{account}} gespeichert',
    es: 'Se guardó {{account}}',
  },
  showKey: {
    en: 'Show QR code and key',
    fr: 'Afficher le code QR et la clé',
    de: 'QR-Code und Schlüssel zeigen',
    es: 'Mostrar código QR y clave',
  },
  formerKeys: {
    en: 'Earlier setup keys',
    fr: 'Anciennes clés de configuration',
    de: 'Frühere Einrichtungsschlüssel',
    es: 'Claves de configuración anteriores',
  },
  formerKeysLead: {
    en: 'Keys that this account had before, newest first. Using one again keeps the present key here too.',
    fr: 'Les clés précédentes de ce compte, de la plus récente à la plus ancienne. En reprendre une garde aussi la clé actuelle ici.',
    de: 'Frühere Schlüssel dieses Kontos, neueste zuerst. Nutzt du einen wieder, bleibt auch der aktuelle hier erhalten.',
    es: 'Claves que tuvo esta cuenta, la más reciente primero. Si reutilizas una, la actual también se guarda aquí.',
  },
  keyEnding: {
    en: 'Key ending in {{ending}}',
    fr: 'Clé finissant par {{ending}}',
    de: 'Schlüssel endet auf {{ending}}',
    es: 'Clave terminada en {{ending}}',
  },
  bringBack: { en: 'Use again', fr: 'Reprendre', de: 'Wieder nutzen', es: 'Reutilizar' },
  delete: { en: 'Delete', fr: 'Supprimer', de: 'Löschen', es: 'Eliminar' },
  deleted: {
    en: '{{account}} moved to the trash',
    fr: '{{account}} placé dans la corbeille',
    de: '{{account}} in den Papierkorb verschoben',
    es: '{{account}} se movió a la papelera',
  },
});
