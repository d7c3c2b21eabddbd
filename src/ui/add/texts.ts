import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const addTexts = defineTexts({
  needsPin: {
    en: '{{account}} needs its PIN',
    fr: '{{account}} demande son code PIN',
    de: '{{account}} braucht die PIN',
    es: '{{account}} necesita su PIN',
  },
  title: {
    en: 'Add an account',
    fr: 'Ajouter un compte',
    de: 'Konto hinzufügen',
    es: 'Añadir una cuenta',
  },
  scan: {
    en: 'Scan QR code',
    fr: 'Scanner un code QR',
    de: 'QR-Code scannen',
    es: 'Escanear código QR',
  },
  fileHint: {
    en: 'A picture of a QR code, or another app’s export.',
    fr: 'Une image de code QR, ou l’export d’une autre application.',
    de: 'Ein Bild eines QR-Codes oder der Export einer anderen App.',
    es: 'Una imagen de un código QR o la exportación de otra app.',
  },
  dropHint: {
    en: 'You can paste or drop it too.',
    fr: 'Vous pouvez aussi coller ou déposer le fichier.',
    de: 'Einfügen oder Hineinziehen geht auch.',
    es: 'También puedes pegarla o arrastrarla.',
  },
  or: { en: 'or', fr: 'ou', de: 'oder', es: 'o' },
  linkOrKey: {
    en: 'Link or setup key',
    fr: 'Lien ou clé de configuration',
    de: 'Link oder Einrichtungsschlüssel',
    es: 'Enlace o clave de configuración',
  },
  keyHint: {
    en: 'Services show the key beside the QR code, often under “Can’t scan it?”',
    fr: 'Les services affichent la clé près du code QR, souvent sous « Impossible de scanner ? »',
    de: 'Dienste zeigen den Schlüssel neben dem QR-Code, oft unter „Scannen nicht möglich?“',
    es: 'Los servicios muestran la clave junto al código QR, a menudo en «¿No puedes escanearlo?»',
  },
  add: { en: 'Add', fr: 'Ajouter', de: 'Hinzufügen', es: 'Añadir' },
  cameraStarting: {
    en: 'Starting the camera…',
    fr: 'Démarrage de la caméra…',
    de: 'Kamera startet…',
    es: 'Iniciando la cámara…',
  },
  cameraLive: {
    en: 'Point the camera at the QR code',
    fr: 'Visez le code QR avec la caméra',
    de: 'Richte die Kamera auf den QR-Code',
    es: 'Apunta la cámara al código QR',
  },
  switchCamera: {
    en: 'Switch camera',
    fr: 'Changer de caméra',
    de: 'Kamera wechseln',
    es: 'Cambiar cámara',
  },
  torch: { en: 'Torch', fr: 'Lampe', de: 'Licht', es: 'Linterna' },
  stopCamera: {
    en: 'Stop camera',
    fr: 'Arrêter la caméra',
    de: 'Kamera stoppen',
    es: 'Detener cámara',
  },
  added: {
    en: '{{account}} added',
    fr: 'Compte ajouté : {{account}}',
    de: '{{account}} hinzugefügt',
    es: 'Se añadió {{account}}',
  },
  restored: {
    en: '{{account}} is back in your list',
    fr: '{{account}} est de retour dans votre liste',
    de: '{{account}} ist wieder in deiner Liste',
    es: '{{account}} vuelve a estar en tu lista',
  },
  duplicate: {
    en: '{{account}} is already in your list',
    fr: '{{account}} est déjà dans votre liste',
    de: '{{account}} ist schon in deiner Liste',
    es: '{{account}} ya está en tu lista',
  },
  scanScreen: {
    en: 'Scan my screen',
    fr: 'Scanner mon écran',
    de: 'Bildschirm scannen',
    es: 'Escanear mi pantalla',
  },
  paste: { en: 'Paste', fr: 'Coller', de: 'Einfügen', es: 'Pegar' },
});

export const addErrors = defineErrors('add', {
  nothing_to_paste: {
    en: 'The clipboard holds no link, key or picture that Tumbler may read. Copy one and try again, or paste it into the field.',
    fr: 'Le presse-papiers ne contient ni lien, ni clé, ni image que Tumbler puisse lire. Copiez-en un et réessayez, ou collez-le dans le champ.',
    de: 'Die Zwischenablage enthält keinen Link, keinen Schlüssel und kein Bild, das Tumbler lesen darf. Kopiere eins davon und versuche es erneut, oder füge es ins Feld ein.',
    es: 'El portapapeles no tiene ningún enlace, clave o imagen que Tumbler pueda leer. Copia uno y reinténtalo, o pégalo en el campo.',
  },
});
