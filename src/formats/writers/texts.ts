import { defineTexts } from '../../i18n/app-catalog.ts';

export const lossTexts = defineTexts('lossTexts', {
  type: 'Left out: that app does not know this type of code.',
  settings: 'Left out: that app cannot take its algorithm, length or period.',
  motpKey: 'Left out: that app would change its key, and so its codes.',
  tooLong: 'Its link is too long for a QR code. Shorten its names.',
  serviceCodes: 'Exported without its backup codes.',
  details: 'Exported without its note, tags, backup codes and favourite mark.',
});
