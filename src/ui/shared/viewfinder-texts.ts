import { defineTexts } from '../../i18n/app-catalog.ts';

export const viewfinderTexts = defineTexts('viewfinderTexts', {
  tiltPhone: 'Tilt your phone to avoid the glare',
  tiltCode: 'Tilt the code to avoid the glare, or hold it farther away',
});
