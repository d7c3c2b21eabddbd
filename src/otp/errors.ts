import { defineErrors } from '../i18n/app-catalog.ts';

// Every bundle that makes a code carries these texts, so they stay few and short.
export const otpErrors = /* @__PURE__ */ defineErrors('totp', {
  invalid_secret: {
    en: 'The setup key is empty or too short.',
    fr: 'La clé de configuration est vide ou trop courte.',
  },
  invalid_base32: {
    en: 'Character {{position}} of the setup key is not allowed: only A-Z and 2-7 are. A 0, 1, 8 or 9 may be an O, I or L, B or G.',
    fr: 'Le caractère {{position}} de la clé de configuration est interdit : seuls A-Z et 2-7 sont admis. Un 0, 1, 8 ou 9 peut être un O, I ou L, B ou G.',
  },
  wrong_type: {
    en: 'This function does not fit this type of account.',
    fr: 'Cette fonction ne convient pas à ce type de compte.',
  },
  invalid_algorithm: {
    en: 'The algorithm must be SHA-1, SHA-224, SHA-256, SHA-384 or SHA-512.',
    fr: 'L’algorithme doit être SHA-1, SHA-224, SHA-256, SHA-384 ou SHA-512.',
  },
  invalid_digits: {
    en: 'A code must have 5 to 10 digits.',
    fr: 'Un code doit avoir de 5 à 10 chiffres.',
  },
  invalid_period: {
    en: 'The period must be a whole number of seconds from 1 to 86400.',
    fr: 'La période doit être un nombre entier de secondes de 1 à 86400.',
  },
  invalid_counter: {
    en: 'The counter must be a whole number from 0 to 9007199254740991.',
    fr: 'Le compteur doit être un nombre entier de 0 à 9007199254740991.',
  },
  invalid_time: {
    en: 'The time must be a number of seconds since 1970.',
    fr: 'L’heure doit être un nombre de secondes depuis 1970.',
  },
  invalid_drift: {
    en: 'The drift must be a whole number of steps.',
    fr: 'Le décalage doit être un nombre entier de pas.',
  },
  hmac_failed: {
    en: 'The code could not be computed. WebCrypto is needed.',
    fr: 'Le code n’a pas pu être calculé. WebCrypto est nécessaire.',
  },
});
