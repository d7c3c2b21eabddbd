import { defineTexts } from '../../i18n/app-catalog.ts';

export const fileTexts = defineTexts({
  download: { en: 'Download', fr: 'Télécharger', de: 'Herunterladen', es: 'Descargar' },
  share: {
    en: 'Share or save…',
    fr: 'Partager ou enregistrer…',
    de: 'Teilen oder speichern…',
    es: 'Compartir o guardar…',
  },
  handedOver: {
    en: 'Handed over as {{name}}. Check that it arrived.',
    fr: 'Remis sous le nom {{name}}. Vérifiez qu’il est bien arrivé.',
    de: 'Als {{name}} übergeben. Prüfe, ob die Datei ankam.',
    es: 'Entregado como {{name}}. Comprueba que llegó.',
  },
  print: { en: 'Print', fr: 'Imprimer', de: 'Drucken', es: 'Imprimir' },
});
