import { defineTexts } from '../../../i18n/app-catalog.ts';

export const formTexts = defineTexts('formTexts', {
  issuer: 'Service',
  name: 'Account name',
  advancedHint: 'Change these only if the service tells you to: they change the codes.',
  type: 'Type',
  totp: 'Time-based (TOTP)',
  hotp: 'Counter-based (HOTP)',
  steam: 'Steam',
  motp: 'Mobile-OTP (mOTP)',
  yandex: 'Yandex',
  pin: 'PIN',
  pinHint: 'The one you chose with the service. A wrong PIN gives wrong codes, with no warning.',
  algorithm: 'Algorithm',
  digits: 'Digits',
  period: 'Period (seconds)',
  counter: 'Counter',
  counterHint: 'The next one to be used.',
});
