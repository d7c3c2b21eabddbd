import { defineTexts } from '../../../../i18n/app-catalog.ts';

// Apart from `syncTexts`, which the list of codes has to load.
export const storeTexts = defineTexts('storeTexts', {
  choose: 'Where do you want to keep it?',
  chooseToRestore: 'Where do you sync?',
  ownServer: 'My own server',
  inUse: 'In use now',

  details: 'Connection details',

  followLead:
    'Use the connection code of the device that moved, or enter the new connection yourself.',
  othersStay:
    'If you move to a new place, your other devices ({{names}}) keep using the old one until you connect each of them again. Until then, no changes pass between them and this device. Tumbler leaves word for them there if it can. This device’s old file stays behind.',
  updateFirst: 'A device on Tumbler’s first release must update before it can connect here.',

  secondFactor:
    'Your code for {{issuer}} is in Tumbler. Without your devices, you couldn’t sign in there to get your vault back. Once automatic backup is on, choose “Print instructions”.',
  secondFactorConnected:
    'Your code for {{issuer}} is in Tumbler. Without your devices, you couldn’t sign in there to get your vault back. The printed instructions get you in without signing in, so keep a copy.',
  staleSheet:
    'A printed page with your earlier connection on it is now out of date. Print a new one, and copy your recovery code onto it.',
});
