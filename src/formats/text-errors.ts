import { defineErrors } from '../i18n/app-catalog.ts';

export const textErrors = /* @__PURE__ */ defineErrors('text', {
  empty: {
    en: 'There is nothing to add. Paste a link, or type the setup key that the service shows.',
    fr: 'Il n’y a rien à ajouter. Collez un lien, ou saisissez la clé de configuration affichée par le service.',
    de: 'Es gibt nichts hinzuzufügen. Füge einen Link ein oder tippe den Einrichtungsschlüssel ein, den der Dienst zeigt.',
    es: 'No hay nada que añadir. Pega un enlace o escribe la clave de configuración que muestra el servicio.',
  },
  web_link: {
    en: 'This is a link to a web page, with no setup key. Use the QR code or key from the service’s two-factor settings.',
    fr: 'C’est un lien vers une page web, sans clé de configuration. Utilisez le code QR ou la clé des réglages de double authentification du service.',
    de: 'Das ist ein Link zu einer Webseite, ohne Einrichtungsschlüssel. Nutze den QR-Code oder Schlüssel aus den Zwei-Faktor-Einstellungen des Dienstes.',
    es: 'Es un enlace a una página web, sin clave de configuración. Usa el código QR o la clave de los ajustes de dos factores del servicio.',
  },
  one_time_code: {
    en: 'This looks like a one-time code. Enter the setup key instead: the longer text shown beside the QR code.',
    fr: 'Cela ressemble à un code à usage unique. Saisissez plutôt la clé de configuration : le texte plus long affiché près du code QR.',
    de: 'Das sieht nach einem Einmalcode aus. Gib stattdessen den Einrichtungsschlüssel ein: den längeren Text neben dem QR-Code.',
    es: 'Parece un código de un solo uso. Introduce la clave de configuración: el texto más largo junto al código QR.',
  },
  not_a_link: {
    en: 'This line is not a whole otpauth link. If it is a setup key, add it by itself.',
    fr: 'Cette ligne n’est pas un lien otpauth complet. Si c’est une clé de configuration, ajoutez-la séparément.',
    de: 'Diese Zeile ist kein vollständiger otpauth-Link. Ist es ein Einrichtungsschlüssel, füge ihn einzeln hinzu.',
    es: 'Esta línea no es un enlace otpauth completo. Si es una clave de configuración, añádela por separado.',
  },
  wrapped_link: {
    en: 'This link seems to go on in the next line. Put it on one line, then import it again.',
    fr: 'Ce lien semble continuer à la ligne suivante. Mettez-le sur une seule ligne, puis importez-le de nouveau.',
    de: 'Dieser Link scheint in der nächsten Zeile weiterzugehen. Setze ihn in eine Zeile und importiere ihn erneut.',
    es: 'Este enlace parece seguir en la línea siguiente. Ponlo en una sola línea e impórtalo de nuevo.',
  },
  key_too_short: {
    en: 'This is too short for a setup key, which has at least {{minimum}} characters. Check that you have all of it.',
    fr: 'C’est trop court pour une clé de configuration, qui compte au moins {{minimum}} caractères. Vérifiez qu’elle est entière.',
    de: 'Zu kurz: Ein Einrichtungsschlüssel hat mindestens {{minimum}} Zeichen. Prüfe, ob er vollständig ist.',
    es: 'Una clave de configuración tiene al menos {{minimum}} caracteres y esta es más corta. Comprueba que está completa.',
  },
  unrecognised: {
    en: 'This is neither a setup link (otpauth://…) nor a setup key (letters A-Z and digits 2-7). Copy it again from the service’s two-factor settings.',
    fr: 'Ce n’est ni un lien de configuration (otpauth://…) ni une clé de configuration (lettres A-Z et chiffres 2-7). Recopiez-le depuis les réglages de double authentification du service.',
    de: 'Das ist weder ein Einrichtungslink (otpauth://…) noch ein Einrichtungsschlüssel (Buchstaben A-Z und Ziffern 2-7). Kopiere ihn erneut aus den Zwei-Faktor-Einstellungen des Dienstes.',
    es: 'No es un enlace de configuración (otpauth://…) ni una clave de configuración (letras A-Z y dígitos 2-7). Cópialo de nuevo de los ajustes de dos factores del servicio.',
  },
  unrecognised_scan: {
    en: 'This QR code holds no two-factor account. Scan the one in the service’s two-factor settings.',
    fr: 'Ce code QR ne contient aucun compte de double authentification. Scannez celui des réglages de double authentification du service.',
    de: 'Dieser QR-Code enthält kein Zwei-Faktor-Konto. Scanne den aus den Zwei-Faktor-Einstellungen des Dienstes.',
    es: 'Este código QR no contiene una cuenta de dos factores. Escanea el de los ajustes de dos factores del servicio.',
  },
  other_app_only: {
    en: 'This code works only with {{app}} and holds no setup key. On the service’s setup page, choose to use a different authenticator app.',
    fr: 'Ce code ne fonctionne qu’avec {{app}} et ne contient pas de clé de configuration. Sur la page du service, choisissez d’utiliser une autre application d’authentification.',
    de: 'Dieser Code funktioniert nur mit {{app}} und enthält keinen Einrichtungsschlüssel. Wähle auf der Einrichtungsseite des Dienstes eine andere Authenticator-App.',
    es: 'Este código solo funciona con {{app}} y no contiene una clave de configuración. En la página de configuración del servicio, elige usar otra app de autenticación.',
  },
  passkey: {
    en: 'This is a passkey code. Scan it with the phone’s own camera app.',
    fr: 'C’est un code de clé d’accès. Scannez-le avec l’appareil photo du téléphone.',
    de: 'Das ist ein Passkey-Code. Scanne ihn mit der Kamera-App des Handys.',
    es: 'Es un código de llave de acceso. Escanéalo con la app de cámara del teléfono.',
  },
});
