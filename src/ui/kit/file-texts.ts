import { defineTexts } from '../../i18n/app-catalog.ts';

export const fileTexts = defineTexts({
  download: { en: 'Download', fr: 'Télécharger' },
  share: { en: 'Share or save…', fr: 'Partager ou enregistrer…' },
  handedOver: {
    en: 'Handed over as {{name}}. Check that it arrived.',
    fr: 'Remis sous le nom {{name}}. Vérifiez qu’il est bien arrivé.',
  },
  print: { en: 'Print', fr: 'Imprimer' },
});
