import { defineTexts } from '../../i18n/app-catalog.ts';

export const viewTexts = defineTexts('viewTexts', {
  theme: 'Theme',
  system: 'Same as the system',
  light: 'Light',
  dark: 'Dark',
  black: 'Black',
  order: 'Order',
  name: 'By name',
  use: 'Most used first',
  hand: 'By hand',
  hideCodes: 'Hide codes until tapped',
  compact: 'Compact rows',
});
