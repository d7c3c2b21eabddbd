import { defineErrors } from '../i18n/app-catalog.ts';

export const scanErrors = defineErrors('scan', {
  no_code: {
    en: 'No QR code found in this picture. Try a sharper one that shows the whole code, or type the setup key.',
    fr: 'Aucun code QR trouvé dans cette image. Essayez une image plus nette qui montre le code entier, ou saisissez la clé de configuration.',
    de: 'Kein QR-Code in diesem Bild gefunden. Versuche ein schärferes mit dem ganzen Code oder tippe den Einrichtungsschlüssel ein.',
    es: 'No se encontró ningún código QR en esta imagen. Prueba una más nítida con el código entero o escribe la clave de configuración.',
  },
  no_code_on_screen: {
    en: 'No QR code found on the screen. Try again and share the window that shows the whole code, or choose a screenshot of it.',
    fr: 'Aucun code QR trouvé à l’écran. Réessayez en partageant la fenêtre qui montre le code entier, ou choisissez-en une capture d’écran.',
    de: 'Kein QR-Code auf dem Bildschirm gefunden. Versuche es erneut und teile das Fenster mit dem ganzen Code, oder wähle einen Screenshot davon.',
    es: 'No se encontró ningún código QR en la pantalla. Reinténtalo compartiendo la ventana con el código entero, o elige una captura.',
  },
  screen_unavailable: {
    en: 'The screen could not be shared. Allow screen recording for this browser in your system’s settings, or choose a screenshot of the QR code.',
    fr: 'L’écran n’a pas pu être partagé. Autorisez l’enregistrement de l’écran pour ce navigateur dans les réglages du système, ou choisissez une capture d’écran du code QR.',
    de: 'Der Bildschirm ließ sich nicht teilen. Erlaube diesem Browser die Bildschirmaufnahme in den Systemeinstellungen oder wähle einen Screenshot des QR-Codes.',
    es: 'No se pudo compartir la pantalla. Permite a este navegador grabarla en los ajustes del sistema o elige una captura del código QR.',
  },
  not_a_picture: {
    en: 'This file is not a picture that this browser can open. Choose a PNG or JPEG, such as a screenshot of the QR code.',
    fr: 'Ce fichier n’est pas une image que ce navigateur sait ouvrir. Choisissez un PNG ou un JPEG, par exemple une capture d’écran du code QR.',
    de: 'Diese Datei ist kein Bild, das dieser Browser öffnen kann. Wähle ein PNG oder JPEG, etwa einen Screenshot des QR-Codes.',
    es: 'Este archivo no es una imagen que el navegador pueda abrir. Elige un PNG o JPEG, como una captura del código QR.',
  },
  picture_too_large: {
    en: 'This picture has more than {{megapixels}} megapixels. Crop it to the QR code, or take a screenshot of it.',
    fr: 'Cette image dépasse {{megapixels}} mégapixels. Recadrez-la sur le code QR, ou faites-en une capture d’écran.',
    de: 'Dieses Bild hat mehr als {{megapixels}} Megapixel. Schneide es auf den QR-Code zu oder mache einen Screenshot davon.',
    es: 'Esta imagen tiene más de {{megapixels}} megapíxeles. Recórtala al código QR o haz una captura.',
  },
  reader_failed: {
    en: 'The QR code reader stopped working. Reload the page and try again, or type the setup key.',
    fr: 'Le lecteur de codes QR a cessé de fonctionner. Rechargez la page et réessayez, ou saisissez la clé de configuration.',
    de: 'Der QR-Code-Leser ist ausgefallen. Lade die Seite neu und versuche es erneut, oder tippe den Einrichtungsschlüssel ein.',
    es: 'El lector de códigos QR dejó de funcionar. Recarga la página y reinténtalo, o escribe la clave de configuración.',
  },
  camera_needs_https: {
    en: 'Browsers only allow the camera on HTTPS pages. Open Tumbler at an https:// address, or choose a picture of the QR code.',
    fr: 'Les navigateurs ne permettent la caméra que sur les pages HTTPS. Ouvrez Tumbler à une adresse https://, ou choisissez une image du code QR.',
    de: 'Browser erlauben die Kamera nur auf HTTPS-Seiten. Öffne Tumbler unter einer Adresse mit https:// oder wähle ein Bild des QR-Codes.',
    es: 'Los navegadores solo permiten la cámara en páginas HTTPS. Abre Tumbler en una dirección https:// o elige una imagen del código QR.',
  },
  camera_denied: {
    en: 'Camera access is blocked. Allow the camera in your browser’s settings for this site and try again, or choose a picture of the QR code.',
    fr: 'L’accès à la caméra est bloqué. Autorisez la caméra dans les réglages du navigateur pour ce site et réessayez, ou choisissez une image du code QR.',
    de: 'Der Kamerazugriff ist blockiert. Erlaube ihn in den Browsereinstellungen für diese Website und versuche es erneut, oder wähle ein Bild des QR-Codes.',
    es: 'El acceso a la cámara está bloqueado. Permítelo para este sitio en los ajustes del navegador y reinténtalo, o elige una imagen del código QR.',
  },
  camera_missing: {
    en: 'No camera was found. Connect one and try again, or choose a picture of the QR code.',
    fr: 'Aucune caméra n’a été trouvée. Branchez-en une et réessayez, ou choisissez une image du code QR.',
    de: 'Keine Kamera gefunden. Schließe eine an und versuche es erneut, oder wähle ein Bild des QR-Codes.',
    es: 'No se encontró ninguna cámara. Conecta una y reinténtalo, o elige una imagen del código QR.',
  },
  camera_busy: {
    en: 'The camera could not start: another app may be using it. Close that app and try again.',
    fr: 'La caméra n’a pas pu démarrer : une autre application l’utilise peut-être. Fermez-la et réessayez.',
    de: 'Die Kamera konnte nicht starten: Vielleicht nutzt eine andere App sie. Schließe diese App und versuche es erneut.',
    es: 'La cámara no pudo iniciarse: quizá la esté usando otra app. Cierra esa app y reinténtalo.',
  },
  camera_silent: {
    en: 'The camera is not sending a picture. Try again, or choose a picture of the QR code.',
    fr: 'La caméra n’envoie pas d’image. Réessayez, ou choisissez une image du code QR.',
    de: 'Die Kamera liefert kein Bild. Versuche es erneut oder wähle ein Bild des QR-Codes.',
    es: 'La cámara no envía imagen. Reinténtalo o elige una imagen del código QR.',
  },
});
