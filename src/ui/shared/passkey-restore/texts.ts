import { defineTexts } from '../../../i18n/app-catalog.ts';

export const passkeyRestoreTexts = defineTexts('passkeyRestoreTexts', {
  title: 'Restore with a passkey',
  off: 'Off',
  on: 'On',
  waiting: 'Not saved yet',
  oneDevice: 'One device only',
  offer: 'Your fingerprint or face can bring your accounts back too, with nothing to type.',
  sensorOffer: '{{sensor}} can bring your accounts back too, with nothing to type.',
  setUp: 'Set up',
  lead: 'A passkey can bring your accounts back with one touch, and no passphrase.',
  risk: 'Whoever controls the Apple or Google account, or the password manager, that holds the passkey can then open your vault.',
  keepCode: 'You still need your recovery code, in case the passkey is lost.',
  lingers:
    'After you turn this off, the site still accepts the passkey for 30 days, unless you replace the vault key.',
  allow: 'Allow',
  makeNew: 'Make a new passkey',
  alsoUnlocks: 'The new passkey will also unlock Tumbler on this device.',
  isSynced:
    'On a new phone that has your passkeys, open this site and choose “Restore”, then “Use my passkey”.',
  isNotSynced:
    'This passkey isn’t backed up to an account, so it works on this device only, or wherever you take its security key. For a new phone, use your recovery code.',
  isElsewhere:
    'This passkey isn’t backed up to an account, so it works only on the device where you set it up. For a new phone, use your recovery code.',
  isWaiting: 'The site doesn’t have this yet. It will work after the next backup.',
  turnOff: 'Turn off',
  turnedOff: 'Restoring with a passkey is off',
});
