import { defineTexts } from '../../i18n/app-catalog.ts';

export const unlockTexts = defineTexts('unlockTexts', {
  title: 'Tumbler is locked',
  changedElsewhere:
    'Your passphrase was changed on another device. Until you type the new one here, the old one works too.',
  forgot: 'Forgot passphrase?',
  unlock: 'Unlock',
});
