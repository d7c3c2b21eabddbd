import { defineTexts } from '../../i18n/app-catalog.ts';

export const safetyTexts = defineTexts('safetyTexts', {
  title: 'Backup and safety',
  unprotected: {
    one: '{{count}} account isn’t backed up',
    other: '{{count}} accounts aren’t backed up',
  },
  allProtected: 'Every account is in a backup',
  nothingToProtect: 'No accounts to back up yet',
  lastBackup: 'Last backup: {{date}}',
  outdated:
    'Your last backup doesn’t open with your current passphrase or recovery code. Make a new one.',
  unchecked:
    'Tumbler can’t tell whether your last backup opens with your current passphrase and recovery code. Test it, or make a new one.',
  inSyncFolder: 'Your sync folder has a copy.',
  neverBackedUp:
    'No backup has been made. Only a copy outside this browser outlives a lost or reset device.',
  backUp: 'Back up',
  hasRecovery: 'You have a recovery code',
  noRecovery: 'You have no recovery code',
  recoveryDetail: 'It opens the vault, and backups made after it, if you forget your passphrase.',
  severalCodes:
    'Your devices have made different recovery codes. Replace the code once, and the new one works on all of them.',
  createRecovery: 'Create a recovery code',
  replaceRecovery: 'Replace the recovery code',
  persistent: 'Storage is persistent',
  persistentDetail: 'The browser will not erase the vault by itself.',
  notPersistent: 'This browser may erase your accounts',
  notPersistentDetail:
    'The browser may erase the vault when space runs low, or when a private window closes.',
  persistenceRefused:
    'The browser said no. It usually agrees once the app is installed. Until then, keep a backup.',
  askPersistence: 'Ask the browser to keep it',
  readyOffline: 'Ready to use offline',
  readyOfflineDetail: 'The whole app is stored on this device.',
  notReadyOffline: 'Not ready to use offline',
  notReadyOfflineDetail:
    'Tumbler needs the site in order to start. Stay online for a moment; some private windows never store it.',
  hostFailing: 'This site keeps failing to send the app',
  hostFailingDetail:
    'Its files are missing or altered, so Tumbler refuses to store them. Your accounts are untouched. Keep a backup, and tell whoever runs the site: it may be rewriting pages.',
  installed: 'The app is installed',
  notInstalled: 'Running in a browser tab, not installed',
  installedDetail: 'Browsers take better care of an installed app’s storage.',
  review: 'Review',
  clockUncheckable:
    'Your clock can’t be checked, because this site doesn’t tell the time reliably. If codes are refused, set the device’s time automatically.',
  clock: 'Clock',
});
