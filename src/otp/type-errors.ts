import { defineLibraryErrors } from '../i18n/app-catalog.ts';

// Apart from errors.ts, so that a bundle of plain TOTP does not carry them.
export const typeErrors = /* @__PURE__ */ defineLibraryErrors('totp', {
  invalid_type: {
    en: 'This type of code is not supported.',
    fr: 'Ce type de code n’est pas pris en charge.',
    de: 'Dieser Codetyp wird nicht unterstützt.',
    es: 'Este tipo de código no es compatible.',
  },
  missing_pin: {
    en: 'This type of code needs a PIN. Enter the one set with the service.',
    fr: 'Ce type de code demande un code PIN. Saisissez celui défini auprès du service.',
    de: 'Dieser Codetyp braucht eine PIN. Gib die beim Dienst festgelegte ein.',
    es: 'Este tipo de código necesita un PIN. Introduce el que fijaste en el servicio.',
  },
  invalid_pin: {
    en: 'The PIN must have 4 to 16 digits.',
    fr: 'Le code PIN doit avoir de 4 à 16 chiffres.',
    de: 'Die PIN muss 4 bis 16 Ziffern haben.',
    es: 'El PIN debe tener de 4 a 16 dígitos.',
  },
  invalid_motp_key: {
    en: 'This is not an mOTP setup key, which is usually made of 0-9 and a-f. Check the key and the type.',
    fr: 'Ce n’est pas une clé de configuration mOTP, en général formée de 0-9 et a-f. Vérifiez la clé et le type.',
    de: 'Das ist kein mOTP-Einrichtungsschlüssel; der besteht meist aus 0-9 und a-f. Prüfe Schlüssel und Typ.',
    es: 'No es una clave de configuración mOTP, que suele constar de 0-9 y a-f. Revisa la clave y el tipo.',
  },
  invalid_yandex_key: {
    en: 'This Yandex setup key is incomplete or mistyped. Check each character.',
    fr: 'Cette clé de configuration Yandex est incomplète ou mal saisie. Vérifiez chaque caractère.',
    de: 'Dieser Yandex-Einrichtungsschlüssel ist unvollständig oder vertippt. Prüfe jedes Zeichen.',
    es: 'Esta clave de configuración de Yandex está incompleta o mal escrita. Revisa cada carácter.',
  },
});
