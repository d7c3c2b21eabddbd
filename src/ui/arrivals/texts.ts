import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

/** Written into the manifest at build time. */
export const shortcutTexts = defineTexts({
  scan: {
    en: 'Scan QR code',
    fr: 'Scanner un code QR',
    de: 'QR-Code scannen',
    es: 'Escanear código QR',
  },
  search: { en: 'Search', fr: 'Rechercher', de: 'Suchen', es: 'Buscar' },
});

export const arrivalErrors = defineErrors('arrival', {
  share_lost: {
    en: 'What you shared did not reach Tumbler, and nothing was added. Share it again, or add it here.',
    fr: 'Ce que vous avez partagé n’est pas parvenu à Tumbler, et rien n’a été ajouté. Partagez-le de nouveau, ou ajoutez-le ici.',
    de: 'Der geteilte Inhalt ist nicht bei Tumbler angekommen, und nichts wurde hinzugefügt. Teile ihn noch einmal oder füge ihn hier hinzu.',
    es: 'Lo que compartiste no llegó a Tumbler y no se añadió nada. Compártelo de nuevo o añádelo aquí.',
  },
  share_too_large: {
    en: 'What you shared is larger than {{megabytes}} MB, so nothing was added. Share fewer or smaller files.',
    fr: 'Ce que vous avez partagé dépasse {{megabytes}} Mo : rien n’a été ajouté. Partagez moins de fichiers, ou des fichiers plus petits.',
    de: 'Der geteilte Inhalt ist größer als {{megabytes}} MB, daher wurde nichts hinzugefügt. Teile weniger oder kleinere Dateien.',
    es: 'Lo que compartiste supera los {{megabytes}} MB, así que no se añadió nada. Comparte menos archivos o archivos más pequeños.',
  },
  share_empty: {
    en: 'The other app shared no picture, file or link. Save what you want to add, then choose it here.',
    fr: 'L’autre application n’a partagé ni image, ni fichier, ni lien. Enregistrez ce que vous voulez ajouter, puis choisissez-le ici.',
    de: 'Die andere App hat weder Bild noch Datei noch Link geteilt. Speichere, was du hinzufügen möchtest, und wähle es dann hier aus.',
    es: 'La otra aplicación no compartió ninguna imagen, archivo ni enlace. Guarda lo que quieras añadir y elígelo aquí.',
  },
  file_unreadable: {
    en: 'Tumbler could not read the file you opened. It may have been moved: choose it here.',
    fr: 'Tumbler n’a pas pu lire le fichier que vous avez ouvert. Il a peut-être été déplacé : choisissez-le ici.',
    de: 'Tumbler konnte die geöffnete Datei nicht lesen. Vielleicht wurde sie verschoben: Wähle sie hier aus.',
    es: 'Tumbler no pudo leer el archivo que abriste. Puede que se haya movido: elígelo aquí.',
  },
});
