import { defineLibraryErrors } from '../i18n/app-catalog.ts';

// No text quotes the link: in a damaged one, any part may hold the secret.
export const linkErrors = /* @__PURE__ */ defineLibraryErrors('link', {
  not_otpauth: {
    en: 'This is not a setup link. A setup link starts with otpauth://totp/ or otpauth://hotp/.',
    fr: 'Ce n’est pas un lien de configuration. Un tel lien commence par otpauth://totp/ ou otpauth://hotp/.',
    de: 'Das ist kein Einrichtungslink. Ein solcher beginnt mit otpauth://totp/ oder otpauth://hotp/.',
    es: 'No es un enlace de configuración: debe empezar por otpauth://totp/ u otpauth://hotp/.',
  },
  missing_secret: {
    en: 'This link has no setup key (secret) in it. Copy the whole link, or ask the service for a new one.',
    fr: 'Ce lien ne contient pas de clé de configuration (secret). Copiez le lien entier, ou demandez-en un nouveau au service.',
    de: 'Dieser Link enthält keinen Einrichtungsschlüssel (secret). Kopiere den ganzen Link oder fordere beim Dienst einen neuen an.',
    es: 'Este enlace no contiene la clave de configuración (secret). Cópialo entero o pide otro al servicio.',
  },
  unknown_type: {
    en: 'This link is for an unknown type of code. Ask the service for a time-based (TOTP) or counter-based (HOTP) one.',
    fr: 'Ce lien désigne un type de code inconnu. Demandez au service un code basé sur le temps (TOTP) ou sur un compteur (HOTP).',
    de: 'Dieser Link hat einen unbekannten Codetyp. Fordere beim Dienst einen zeitbasierten (TOTP) oder zählerbasierten (HOTP) an.',
    es: 'Este enlace es de un tipo de código desconocido. Pide al servicio uno basado en tiempo (TOTP) o en contador (HOTP).',
  },
  conflicting_parameter: {
    en: 'This link gives two different values for “{{parameter}}”. Ask the service for a new link.',
    fr: 'Ce lien donne deux valeurs différentes pour « {{parameter}} ». Demandez un nouveau lien au service.',
    de: 'Dieser Link nennt zwei verschiedene Werte für „{{parameter}}“. Fordere beim Dienst einen neuen an.',
    es: 'Este enlace da dos valores distintos para «{{parameter}}». Pide otro al servicio.',
  },
  extra_text: {
    en: 'This link is split over several lines or mixed with other text. Paste the link alone, on one line.',
    fr: 'Ce lien est coupé sur plusieurs lignes ou mêlé à un autre texte. Collez le lien seul, sur une ligne.',
    de: 'Dieser Link ist auf mehrere Zeilen verteilt oder mit anderem Text vermischt. Füge nur den Link ein, in einer Zeile.',
    es: 'Este enlace ocupa varias líneas o está mezclado con otro texto. Pega solo el enlace, en una línea.',
  },
});
