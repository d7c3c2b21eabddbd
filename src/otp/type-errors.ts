import { defineErrors } from '../i18n/app-catalog.ts';

// Apart from errors.ts, so that a bundle of plain TOTP does not carry them.
export const typeErrors = /* @__PURE__ */ defineErrors('totp', {
  invalid_type: {
    en: 'This type of code is not supported.',
    fr: 'Ce type de code n’est pas pris en charge.',
  },
  missing_pin: {
    en: 'This type of code needs a PIN. Enter the one set with the service.',
    fr: 'Ce type de code demande un code PIN. Saisissez celui défini auprès du service.',
  },
  invalid_pin: {
    en: 'The PIN must have 4 to 16 digits.',
    fr: 'Le code PIN doit avoir de 4 à 16 chiffres.',
  },
  invalid_motp_key: {
    en: 'This is not an mOTP setup key, which is usually made of 0-9 and a-f. Check the key and the type.',
    fr: 'Ce n’est pas une clé de configuration mOTP, en général formée de 0-9 et a-f. Vérifiez la clé et le type.',
  },
  invalid_yandex_key: {
    en: 'This Yandex setup key is incomplete or mistyped. Check each character.',
    fr: 'Cette clé de configuration Yandex est incomplète ou mal saisie. Vérifiez chaque caractère.',
  },
});
