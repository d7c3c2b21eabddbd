import { defineErrors } from '../i18n/app-catalog.ts';

export const lendErrors = defineErrors('lend', {
  counter_based:
    'This account’s codes don’t follow the clock, so a link can’t show them. Copy one code and send that.',
  no_pin: 'This account makes no codes without its PIN. Edit it and add the PIN first.',
  short_key:
    'This account’s setup key is so short that someone could work it out from a few codes. Set up two-factor again at the service to get a new key.',
});
