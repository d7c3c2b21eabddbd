import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const syncTexts = defineTexts('syncTexts', {
  title: 'Automatic backup',
  lead: 'Back up every change, encrypted, and keep your accounts the same on all your devices.',
  connect: 'Connect',
  joinLead:
    'There’s already a vault in this folder. Enter its passphrase to keep both sets of accounts.',
  joinHint:
    'That passphrase will then unlock this device too. It replaces this device’s own passphrase, recovery code and passkey.',
  join: 'Join',
  off: 'Automatic backup is off',
  notBackedUp: 'Not backed up automatically',
  siteTroubled: 'Automatic backup needs your attention',
  onThisComputer:
    'This site runs on this computer, so its copy would be lost with it and doesn’t count as a backup.',
  keepOldCode: 'Keep your old recovery code',
  keepOldCodeDetail:
    'The new one can’t bring your accounts back until it has reached this site. This message goes once it has.',
  busy: 'Syncing…',
  fine: 'Up to date with the sync folder',
  troubled: 'Sync needs your attention',
  syncedAt: 'Last synced: {{date}}',
  now: 'Sync now',
  connectAgain: 'Connect again',
  switchKey: 'Switch to the other key',
  otherKeyWarning:
    'Continue only if you replaced the vault key yourself on another device, and type the passphrase that you set there.',
  otherPassphrase: 'Still has another passphrase',
  passphraseChanged: 'Your passphrase was changed on another device',
  typeIt: 'Type it',
  newPassphraseTitle: 'Passphrase changed',
  newPassphraseLead:
    'Type the new passphrase once, and the old one stops working on this device too. Until then, both work here.',
  newPassphraseHint:
    'Forgot it, or didn’t change it? Set another under Settings › Change passphrase.',
  newPassphraseTaken: 'This device now uses the new passphrase',
  unread: 'Can’t be read',
  removed: 'This device no longer syncs',
  waiting: 'Waiting for the server',
  thisDevice: 'This device',
  rename: 'Rename',
  renameDevice: 'Rename this device',
  deviceName: 'Device name',
  deviceNameHint: 'Your other devices show this name in their device list and history.',
  devices: 'Other devices',
  anotherMoved: 'Another device has moved',
  hasMoved: 'Now syncs somewhere else',
  movedTo: '{{device}} now syncs somewhere else ({{store}}).',
  movedToFolder: '{{device}} now syncs through a folder on that device.',
  movedAdvice:
    'No changes reach this device from there. Move this one to the same place, or remove the device that left.',
  follow: 'Move this device too',
  remove: 'Remove',
  removeDevice: 'Remove device',
  removeWarning:
    'Changes from that device will be ignored, and it will be told the next time it syncs. It keeps the accounts it already has. If it was lost, also change your sync password or token, and replace the vault key.',
  unmerged:
    'Its last file could not be read, and may hold accounts that this device lacks. That file stays in the folder: “Add account” opens it with that device’s passphrase.',
  options: 'Options',
  change: 'Change the connection',
  disconnect: 'Disconnect',
  restore: 'Restore from a sync folder',
});

export const syncFormErrors = defineErrors('sync_form', {
  old_passphrase: 'That is the old passphrase. Type the one that was set on the other device.',
});
