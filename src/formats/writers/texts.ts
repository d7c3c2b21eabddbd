import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

/** Why an account is left out. */
export const lossTexts = defineTexts('lossTexts', {
  type: '{{app}} can’t make this type of code.',
  algorithm: '{{app}} can’t use {{algorithm}}.',
  digits: '{{app}} can’t make this code with {{digits}} digits.',
  period: '{{app}} can’t change codes every {{seconds}} s.',
  counter: 'Its counter is too high for {{app}}.',
  key: '{{app}} can’t take its setup key as it is.',
  pinLength: '{{app}} takes only a PIN of 4 digits for it.',
  sameKey: 'Another account has the same key, and {{app}} keeps only one.',
  steamName: '{{app}} would take it for a Steam account. Rename it first.',
  tooLong: 'Its names are too long for {{app}}. Shorten them first.',
});

export const writerErrors = defineErrors('writer', {
  ascii_password:
    '2FAS on an iPhone can’t open a file with this password. Choose one without accents or other special letters.',
});
