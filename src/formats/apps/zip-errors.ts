import { defineErrors } from '../../i18n/app-catalog.ts';

export const zipErrors = defineErrors('zip', {
  no_export: {
    en: 'This file is not a zip made by Raivo or WinAuth. If it holds another app’s export, unzip it and choose that file.',
    fr: 'Ce fichier n’est pas un zip créé par Raivo ou WinAuth. S’il contient l’export d’une autre application, décompressez-le et choisissez ce fichier.',
  },
  unsupported: {
    en: 'This zip is packed in a way that Tumbler cannot open. Unzip it and choose the file inside.',
    fr: 'Ce zip est compressé d’une façon que Tumbler ne sait pas ouvrir. Décompressez-le et choisissez le fichier qu’il contient.',
  },
});
