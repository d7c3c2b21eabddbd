import { defineErrors } from '../../i18n/app-catalog.ts';

export const zipErrors = defineErrors('zip', {
  no_export: {
    en: 'This file is not a zip made by Raivo or WinAuth. If it holds another app’s export, unzip it and choose that file.',
    fr: 'Ce fichier n’est pas un zip créé par Raivo ou WinAuth. S’il contient l’export d’une autre application, décompressez-le et choisissez ce fichier.',
    de: 'Das ist keine Zip-Datei von Raivo oder WinAuth. Enthält sie den Export einer anderen App, entpacke sie und wähle diesen.',
    es: 'Este archivo no es un zip de Raivo ni de WinAuth. Si contiene la exportación de otra app, descomprímelo y elige ese archivo.',
  },
  unsupported: {
    en: 'This zip is packed in a way that Tumbler cannot open. Unzip it and choose the file inside.',
    fr: 'Ce zip est compressé d’une façon que Tumbler ne sait pas ouvrir. Décompressez-le et choisissez le fichier qu’il contient.',
    de: 'Diese Zip-Datei ist so gepackt, dass Tumbler sie nicht öffnen kann. Entpacke sie und wähle die Datei darin.',
    es: 'Tumbler no puede abrir este tipo de zip. Descomprímelo y elige el archivo que contiene.',
  },
});
