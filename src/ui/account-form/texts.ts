import { defineTexts } from '../../i18n/app-catalog.ts';

export const formTexts = defineTexts({
  issuer: { en: 'Service', fr: 'Service', de: 'Dienst', es: 'Servicio' },
  name: { en: 'Account name', fr: 'Nom du compte', de: 'Kontoname', es: 'Nombre de la cuenta' },
  advancedHint: {
    en: 'Change these only if the service tells you to: they change the codes.',
    fr: 'Ne les modifiez que si le service le demande : ils changent les codes.',
    de: 'Nur ändern, wenn der Dienst es verlangt: Die Codes ändern sich dadurch.',
    es: 'Cámbialos solo si el servicio lo pide: alteran los códigos.',
  },
  type: { en: 'Type', fr: 'Type', de: 'Typ', es: 'Tipo' },
  totp: {
    en: 'Time-based (TOTP)',
    fr: 'Selon l’heure (TOTP)',
    de: 'Zeitbasiert (TOTP)',
    es: 'Por tiempo (TOTP)',
  },
  hotp: {
    en: 'Counter-based (HOTP)',
    fr: 'À compteur (HOTP)',
    de: 'Zählerbasiert (HOTP)',
    es: 'Por contador (HOTP)',
  },
  steam: { en: 'Steam', fr: 'Steam', de: 'Steam', es: 'Steam' },
  motp: {
    en: 'Mobile-OTP (mOTP)',
    fr: 'Mobile-OTP (mOTP)',
    de: 'Mobile-OTP (mOTP)',
    es: 'Mobile-OTP (mOTP)',
  },
  yandex: { en: 'Yandex', fr: 'Yandex', de: 'Yandex', es: 'Yandex' },
  pin: { en: 'PIN', fr: 'Code PIN', de: 'PIN', es: 'PIN' },
  pinHint: {
    en: 'The one you chose with the service. A wrong PIN gives wrong codes, with no warning.',
    fr: 'Celui choisi auprès du service. Un code PIN erroné donne de faux codes, sans avertissement.',
    de: 'Die PIN, die du beim Dienst gewählt hast. Eine falsche ergibt ohne Warnung falsche Codes.',
    es: 'El que elegiste en el servicio. Un PIN erróneo da códigos erróneos, sin avisar.',
  },
  algorithm: { en: 'Algorithm', fr: 'Algorithme', de: 'Algorithmus', es: 'Algoritmo' },
  digits: { en: 'Digits', fr: 'Chiffres', de: 'Stellen', es: 'Dígitos' },
  period: {
    en: 'Period (seconds)',
    fr: 'Période (secondes)',
    de: 'Intervall (Sekunden)',
    es: 'Periodo (segundos)',
  },
  counter: { en: 'Counter', fr: 'Compteur', de: 'Zähler', es: 'Contador' },
  counterHint: {
    en: 'The next one to be used.',
    fr: 'Le prochain qui sera utilisé.',
    de: 'Der nächste zu verwendende Wert.',
    es: 'El próximo que se usará.',
  },
});
