import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const clockTexts = defineTexts('clockTexts', {
  title: 'Clock',
  lead: 'When a service rejects your codes, the usual cause is this device’s clock. Best set it to automatic in the system settings; otherwise correct it here.',
  deviceTime: 'This device: {{time}}',
  agrees: 'Codes agree with the clock of this site’s server.',

  unknown: 'The clock cannot be compared just now. Go online to check it.',
  behind: 'Your clock is {{duration}} behind this site’s server, so codes may be rejected.',
  ahead: 'Your clock is {{duration}} ahead of this site’s server, so codes may be rejected.',
  correct: 'Correct it',
  offset: 'Offset in seconds',
  offsetHint: 'Added to the device’s time to make codes. 0 turns it off.',
  inForce: 'Clock offset: {{offset}} s',
});

export const clockErrors = defineErrors('clock', {
  invalid_offset: 'The offset must be a whole number of seconds, such as 45 or -30.',
});
