import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const clockTexts = defineTexts('clockTexts', {
  title: 'Clock',
  lead: 'If a service rejects your codes, this device’s clock is probably off. Set it to automatic in your device’s settings, or correct it here.',
  deviceTime: 'This device: {{time}}',
  agrees: 'The time used for your codes matches this site’s server.',

  unknown: 'Tumbler can’t check the clock right now. Go online and try again.',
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
