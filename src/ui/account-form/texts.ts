import { defineTexts } from '../../i18n/app-catalog.ts';

export const formTexts = defineTexts({
  issuer: { en: 'Service', fr: 'Service' },
  name: { en: 'Account name', fr: 'Nom du compte' },
  advancedHint: {
    en: 'Change these only if the service tells you to: they change the codes.',
    fr: 'Ne les modifiez que si le service le demande : ils changent les codes.',
  },
  type: { en: 'Type', fr: 'Type' },
  totp: { en: 'Time-based (TOTP)', fr: 'Selon l’heure (TOTP)' },
  hotp: { en: 'Counter-based (HOTP)', fr: 'À compteur (HOTP)' },
  steam: { en: 'Steam', fr: 'Steam' },
  motp: { en: 'Mobile-OTP (mOTP)', fr: 'Mobile-OTP (mOTP)' },
  yandex: { en: 'Yandex', fr: 'Yandex' },
  pin: { en: 'PIN', fr: 'Code PIN' },
  pinHint: {
    en: 'The one you chose with the service. A wrong PIN gives wrong codes, with no warning.',
    fr: 'Celui choisi auprès du service. Un code PIN erroné donne de faux codes, sans avertissement.',
  },
  algorithm: { en: 'Algorithm', fr: 'Algorithme' },
  digits: { en: 'Digits', fr: 'Chiffres' },
  period: { en: 'Period (seconds)', fr: 'Période (secondes)' },
  counter: { en: 'Counter', fr: 'Compteur' },
  counterHint: { en: 'The next one to be used.', fr: 'Le prochain qui sera utilisé.' },
});
