import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const floatingTexts = defineTexts('floatingTexts', {
  open: 'Keep codes on top',
  more: 'Search to find your other accounts.',
});

export const floatingErrors = defineErrors('floating', {
  refused: 'The browser wouldn’t open the small window. Try again, or use the codes here.',
});
