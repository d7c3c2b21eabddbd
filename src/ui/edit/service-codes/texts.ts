import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const serviceCodeTexts = defineTexts('serviceCodeTexts', {
  title: 'Backup codes',
  titleWithCount: 'Backup codes ({{remaining}} left)',
  lead: 'Did the service give you backup codes? Keep them here, and tick them off as you use them.',
  remaining: '{{remaining}} of {{total}} left',
  paste: 'Paste codes',
  add: 'Add codes',
  remove: 'Remove',
  removeAll: 'Remove all',
  removed: 'Removed',
});

export const serviceCodeErrors = defineErrors('service_codes', {
  none: 'No new codes found. Paste the list from the service, with one code per line.',
});
