import { defineTexts } from '../../i18n/app-catalog.ts';

export const commonTexts = defineTexts({
  appName: { en: 'Tumbler', fr: 'Tumbler' },
  close: { en: 'Close', fr: 'Fermer' },
  dismiss: { en: 'Dismiss', fr: 'Ignorer' },
  cancel: { en: 'Cancel', fr: 'Annuler' },
  working: { en: 'Working…', fr: 'En cours…' },
  showMore: { en: 'Show more', fr: 'Afficher la suite' },
  chooseFile: { en: 'Choose file', fr: 'Choisir un fichier' },
  save: { en: 'Save', fr: 'Enregistrer' },
  undo: { en: 'Undo', fr: 'Annuler' },
  notNow: { en: 'Not now', fr: 'Plus tard' },
  show: { en: 'Show', fr: 'Afficher' },
  hide: { en: 'Hide', fr: 'Masquer' },
  advanced: { en: 'Advanced', fr: 'Avancé' },
  unnamed: { en: 'Unnamed account', fr: 'Compte sans nom' },
  unexpected: {
    en: 'Something unexpected went wrong. Try again, or reload the page.',
    fr: 'Une erreur inattendue s’est produite. Réessayez ou rechargez la page.',
  },
});
