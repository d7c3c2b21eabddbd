import { defineTexts } from '../i18n/app-catalog.ts';

export const sharedCodesTexts = defineTexts('sharedCodesTexts', {
  title: 'Shared codes',
  tapToCopy: 'Tap the code to copy it',
  next: 'Next',
  timeLeft: 'Time left on this link: {{time}}',
  checking: 'Checking the time…',
  unchecked: 'The time couldn’t be checked. These codes work only if this device’s clock is right.',
  uncheckedWithoutCode: 'The time couldn’t be checked, so make sure this device’s clock is right.',
  corrected: 'This device’s clock is off, so this page goes by the site’s time.',
  ended: 'This link has run out',
  askAgain: 'If you still need a code, ask for a new link.',
  early: 'This link hasn’t started yet',
  earlyDetail:
    'The sender’s clock may be fast. Wait here, or ask them to check it and send a new link.',
  damaged: 'This link is incomplete or damaged',
  damagedDetail: 'Copy the whole link and try again, or ask for a new one.',
  newer: 'This link needs a newer Tumbler',
  newerDetail: 'Open it in a private window, or update Tumbler if you use it on this device.',
  anyone:
    'Anyone can make a link like this, with any name on it. Trust it only if you know who sent it. This page never asks you for anything.',
});
