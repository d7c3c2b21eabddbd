import { defineErrors } from '../i18n/app-catalog.ts';

export const scanErrors = defineErrors('scan', {
  no_code: {
    en: 'No QR code found in this picture. Try a sharper one that shows the whole code, or type the setup key.',
    fr: 'Aucun code QR trouvé dans cette image. Essayez une image plus nette qui montre le code entier, ou saisissez la clé de configuration.',
  },
  no_code_on_screen: {
    en: 'No QR code found on the screen. Try again and share the window that shows the whole code, or choose a screenshot of it.',
    fr: 'Aucun code QR trouvé à l’écran. Réessayez en partageant la fenêtre qui montre le code entier, ou choisissez-en une capture d’écran.',
  },
  screen_unavailable: {
    en: 'The screen could not be shared. Allow screen recording for this browser in your system’s settings, or choose a screenshot of the QR code.',
    fr: 'L’écran n’a pas pu être partagé. Autorisez l’enregistrement de l’écran pour ce navigateur dans les réglages du système, ou choisissez une capture d’écran du code QR.',
  },
  not_a_picture: {
    en: 'This file is not a picture that this browser can open. Choose a PNG or JPEG, such as a screenshot of the QR code.',
    fr: 'Ce fichier n’est pas une image que ce navigateur sait ouvrir. Choisissez un PNG ou un JPEG, par exemple une capture d’écran du code QR.',
  },
  picture_too_large: {
    en: 'This picture has more than {{megapixels}} megapixels. Crop it to the QR code, or take a screenshot of it.',
    fr: 'Cette image dépasse {{megapixels}} mégapixels. Recadrez-la sur le code QR, ou faites-en une capture d’écran.',
  },
  reader_failed: {
    en: 'The QR code reader stopped working. Reload the page and try again, or type the setup key.',
    fr: 'Le lecteur de codes QR a cessé de fonctionner. Rechargez la page et réessayez, ou saisissez la clé de configuration.',
  },
  camera_needs_https: {
    en: 'Browsers only allow the camera on HTTPS pages. Open Tumbler at an https:// address, or choose a picture of the QR code.',
    fr: 'Les navigateurs ne permettent la caméra que sur les pages HTTPS. Ouvrez Tumbler à une adresse https://, ou choisissez une image du code QR.',
  },
  camera_denied: {
    en: 'Camera access is blocked. Allow the camera in your browser’s settings for this site and try again, or choose a picture of the QR code.',
    fr: 'L’accès à la caméra est bloqué. Autorisez la caméra dans les réglages du navigateur pour ce site et réessayez, ou choisissez une image du code QR.',
  },
  camera_missing: {
    en: 'No camera was found. Connect one and try again, or choose a picture of the QR code.',
    fr: 'Aucune caméra n’a été trouvée. Branchez-en une et réessayez, ou choisissez une image du code QR.',
  },
  camera_busy: {
    en: 'The camera could not start: another app may be using it. Close that app and try again.',
    fr: 'La caméra n’a pas pu démarrer : une autre application l’utilise peut-être. Fermez-la et réessayez.',
  },
  camera_silent: {
    en: 'The camera is not sending a picture. Try again, or choose a picture of the QR code.',
    fr: 'La caméra n’envoie pas d’image. Réessayez, ou choisissez une image du code QR.',
  },
});
