import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const serviceCodeTexts = defineTexts('serviceCodeTexts', {
  title: 'Backup codes',
  titleWithCount: 'Backup codes ({{remaining}} left)',
  lead: 'Keep the single-use codes that the service gave you here, and tick each off when you use it.',
  remaining: '{{remaining}} of {{total}} left',
  paste: 'Paste codes',
  add: 'Add codes',
  remove: 'Remove',
  removeAll: 'Remove all',
  removed: 'Removed',
});

export const serviceCodeErrors = defineErrors('service_codes', {
  none: 'There is no new code in this text. Paste the service’s list, one code a line.',
});
