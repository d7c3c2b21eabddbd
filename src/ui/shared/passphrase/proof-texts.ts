import { defineTexts } from '../../../i18n/app-catalog.ts';

export const proofTexts = defineTexts('proofTexts', {
  byPasskey: 'Use fingerprint or face',
});
