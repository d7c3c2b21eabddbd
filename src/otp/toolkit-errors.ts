import { defineLibraryErrors } from '../i18n/app-catalog.ts';

// Apart from errors.ts, so that a bundle that only makes codes does not carry them.
export const toolkitErrors = /* @__PURE__ */ defineLibraryErrors('totp', {
  invalid_window: {
    en: 'The window must be a whole number of steps from 0 to {{maximum}}.',
    fr: 'La fenêtre doit être un nombre entier de pas de 0 à {{maximum}}.',
    de: 'Das Fenster muss 0 bis {{maximum}} ganze Schritte umfassen.',
    es: 'La ventana debe ser de 0 a {{maximum}} pasos enteros.',
  },
  invalid_tolerance: {
    en: 'The tolerance must be a whole number of milliseconds from 0 to {{maximum}}.',
    fr: 'La tolérance doit être un nombre entier de millisecondes de 0 à {{maximum}}.',
    de: 'Die Toleranz muss 0 bis {{maximum}} ganze Millisekunden betragen.',
    es: 'La tolerancia debe ser de 0 a {{maximum}} milisegundos enteros.',
  },
  invalid_secret_size: {
    en: 'Give one size for the secret, as a whole number: 10 to 1000 bytes, or 16 to 1600 characters.',
    fr: 'Donnez une seule taille pour le secret, en nombre entier : de 10 à 1000 octets, ou de 16 à 1600 caractères.',
    de: 'Gib genau eine ganzzahlige Größe für das Geheimnis an: 10 bis 1000 Bytes oder 16 bis 1600 Zeichen.',
    es: 'Indica un solo tamaño para el secreto, como entero: de 10 a 1000 bytes o de 16 a 1600 caracteres.',
  },
  invalid_label: {
    en: 'The issuer and the name must be text, and an enrolment needs a name.',
    fr: 'L’émetteur et le nom doivent être du texte, et une inscription exige un nom.',
    de: 'Aussteller und Name müssen Text sein, und eine Einrichtung braucht einen Namen.',
    es: 'El emisor y el nombre deben ser texto, y un registro necesita un nombre.',
  },
  invalid_qr_text: {
    en: 'There is no text to put in the QR code.',
    fr: 'Il n’y a aucun texte à mettre dans le code QR.',
    de: 'Es gibt keinen Text für den QR-Code.',
    es: 'No hay texto para el código QR.',
  },
  qr_too_long: {
    en: 'This is too long for a QR code. Shorten the issuer or the name.',
    fr: 'C’est trop long pour un code QR. Raccourcissez l’émetteur ou le nom.',
    de: 'Das ist zu lang für einen QR-Code. Kürze Aussteller oder Name.',
    es: 'Es demasiado largo para un código QR. Acorta el emisor o el nombre.',
  },
});
