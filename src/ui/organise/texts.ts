import { defineTexts } from '../../i18n/app-catalog.ts';

export const organiseTexts = defineTexts({
  done: { en: 'Done', fr: 'Terminé', de: 'Fertig', es: 'Listo' },
  selectAll: {
    en: 'Select all',
    fr: 'Tout sélectionner',
    de: 'Alle auswählen',
    es: 'Seleccionar todo',
  },
  selected: {
    en: 'Selected: {{total}}',
    fr: 'Sélection : {{total}}',
    de: 'Ausgewählt: {{total}}',
    es: 'Seleccionadas: {{total}}',
  },
  tag: { en: 'Tag', fr: 'Étiqueter', de: 'Tags vergeben', es: 'Etiquetar' },
  pin: { en: 'Pin', fr: 'Épingler', de: 'Anheften', es: 'Fijar' },
  unpin: { en: 'Unpin', fr: 'Désépingler', de: 'Lösen', es: 'Dejar de fijar' },
  export: { en: 'Export', fr: 'Exporter', de: 'Exportieren', es: 'Exportar' },
  trash: {
    en: 'Move to trash',
    fr: 'Mettre à la corbeille',
    de: 'In den Papierkorb',
    es: 'Mover a la papelera',
  },
  changed: {
    en: { one: '{{count}} account changed', other: '{{count}} accounts changed' },
    fr: { one: '{{count}} compte modifié', other: '{{count}} comptes modifiés' },
    de: { one: '{{count}} Konto geändert', other: '{{count}} Konten geändert' },
    es: { one: '{{count}} cuenta modificada', other: '{{count}} cuentas modificadas' },
  },
  trashed: {
    en: {
      one: '{{count}} account moved to the trash',
      other: '{{count}} accounts moved to the trash',
    },
    fr: {
      one: '{{count}} compte mis à la corbeille',
      other: '{{count}} comptes mis à la corbeille',
    },
    de: {
      one: '{{count}} Konto in den Papierkorb gelegt',
      other: '{{count}} Konten in den Papierkorb gelegt',
    },
    es: {
      one: '{{count}} cuenta movida a la papelera',
      other: '{{count}} cuentas movidas a la papelera',
    },
  },
  earlier: {
    en: 'Move {{account}} up',
    fr: 'Monter {{account}}',
    de: '{{account}} nach oben',
    es: 'Subir {{account}}',
  },
  later: {
    en: 'Move {{account}} down',
    fr: 'Descendre {{account}}',
    de: '{{account}} nach unten',
    es: 'Bajar {{account}}',
  },
  moved: {
    en: '{{account}} is now number {{position}}',
    fr: '{{account}} est maintenant en position {{position}}',
    de: '{{account}} steht jetzt an Stelle {{position}}',
    es: '{{account}} ocupa ahora el puesto {{position}}',
  },
  newTags: { en: 'New tags', fr: 'Nouvelles étiquettes', de: 'Neue Tags', es: 'Etiquetas nuevas' },
  newTagsHint: {
    en: 'Separate them with commas.',
    fr: 'Séparez-les par des virgules.',
    de: 'Mit Kommas trennen.',
    es: 'Sepáralas con comas.',
  },
  note: { en: 'Note', fr: 'Note', de: 'Notiz', es: 'Nota' },
  pinToTop: {
    en: 'Pin to the top',
    fr: 'Épingler en haut',
    de: 'Oben anheften',
    es: 'Fijar arriba',
  },
});
