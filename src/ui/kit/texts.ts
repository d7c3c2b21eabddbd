import { defineTexts } from '../../i18n/app-catalog.ts';

export const commonTexts = defineTexts({
  appName: { en: 'Tumbler', fr: 'Tumbler', de: 'Tumbler', es: 'Tumbler' },
  close: { en: 'Close', fr: 'Fermer', de: 'Schließen', es: 'Cerrar' },
  dismiss: { en: 'Dismiss', fr: 'Ignorer', de: 'Ausblenden', es: 'Descartar' },
  cancel: { en: 'Cancel', fr: 'Annuler', de: 'Abbrechen', es: 'Cancelar' },
  working: { en: 'Working…', fr: 'En cours…', de: 'Moment…', es: 'Procesando…' },
  showMore: { en: 'Show more', fr: 'Afficher la suite', de: 'Mehr zeigen', es: 'Mostrar más' },
  chooseFile: {
    en: 'Choose file',
    fr: 'Choisir un fichier',
    de: 'Datei wählen',
    es: 'Elegir archivo',
  },
  save: { en: 'Save', fr: 'Enregistrer', de: 'Speichern', es: 'Guardar' },
  undo: { en: 'Undo', fr: 'Annuler', de: 'Rückgängig', es: 'Deshacer' },
  notNow: { en: 'Not now', fr: 'Plus tard', de: 'Nicht jetzt', es: 'Ahora no' },
  show: { en: 'Show', fr: 'Afficher', de: 'Zeigen', es: 'Mostrar' },
  hide: { en: 'Hide', fr: 'Masquer', de: 'Verbergen', es: 'Ocultar' },
  advanced: { en: 'Advanced', fr: 'Avancé', de: 'Erweitert', es: 'Avanzado' },
  unnamed: {
    en: 'Unnamed account',
    fr: 'Compte sans nom',
    de: 'Unbenanntes Konto',
    es: 'Cuenta sin nombre',
  },
  unexpected: {
    en: 'Something unexpected went wrong. Try again, or reload the page.',
    fr: 'Une erreur inattendue s’est produite. Réessayez ou rechargez la page.',
    de: 'Unerwarteter Fehler. Versuche es erneut oder lade die Seite neu.',
    es: 'Error inesperado. Reinténtalo o recarga la página.',
  },
});
