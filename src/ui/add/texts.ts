import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const addTexts = defineTexts({
  needsPin: { en: '{{account}} needs its PIN', fr: '{{account}} demande son code PIN' },
  title: { en: 'Add an account', fr: 'Ajouter un compte' },
  scan: { en: 'Scan QR code', fr: 'Scanner un code QR' },
  fileHint: {
    en: 'A picture of a QR code, or another app’s export.',
    fr: 'Une image de code QR, ou l’export d’une autre application.',
  },
  dropHint: {
    en: 'You can paste or drop it too.',
    fr: 'Vous pouvez aussi coller ou déposer le fichier.',
  },
  or: { en: 'or', fr: 'ou' },
  linkOrKey: { en: 'Link or setup key', fr: 'Lien ou clé de configuration' },
  keyHint: {
    en: 'Services show the key beside the QR code, often under “Can’t scan it?”',
    fr: 'Les services affichent la clé près du code QR, souvent sous « Impossible de scanner ? »',
  },
  add: { en: 'Add', fr: 'Ajouter' },
  cameraStarting: { en: 'Starting the camera…', fr: 'Démarrage de la caméra…' },
  cameraLive: { en: 'Point the camera at the QR code', fr: 'Visez le code QR avec la caméra' },
  switchCamera: { en: 'Switch camera', fr: 'Changer de caméra' },
  torch: { en: 'Torch', fr: 'Lampe' },
  stopCamera: { en: 'Stop camera', fr: 'Arrêter la caméra' },
  added: { en: '{{account}} added', fr: 'Compte ajouté : {{account}}' },
  restored: {
    en: '{{account}} is back in your list',
    fr: '{{account}} est de retour dans votre liste',
  },
  duplicate: {
    en: '{{account}} is already in your list',
    fr: '{{account}} est déjà dans votre liste',
  },
  scanScreen: { en: 'Scan my screen', fr: 'Scanner mon écran' },
  paste: { en: 'Paste', fr: 'Coller' },
});

export const addErrors = defineErrors('add', {
  nothing_to_paste: {
    en: 'The clipboard holds no link, key or picture that Tumbler may read. Copy one and try again, or paste it into the field.',
    fr: 'Le presse-papiers ne contient ni lien, ni clé, ni image que Tumbler puisse lire. Copiez-en un et réessayez, ou collez-le dans le champ.',
  },
});
