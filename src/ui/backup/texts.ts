import { defineTexts } from '../../i18n/app-catalog.ts';

export const safetyTexts = defineTexts('safetyTexts', {
  title: 'Backup and devices',
  unprotected: {
    one: '{{count}} account isn’t backed up',
    other: '{{count}} accounts aren’t backed up',
  },
  allProtected: 'All your accounts are backed up',
  stillProtected: 'All your accounts are backed up.',
  nothingToProtect: 'No accounts to back up yet',
  lastBackup: 'Last backup: {{date}}',
  outdated:
    'Your last backup doesn’t open with your current passphrase or recovery code. Make a new one.',
  unchecked:
    'Tumbler can’t tell whether your last backup opens with your current passphrase and recovery code. Test it, or make a new one.',
  onSite:
    'Your automatic backup has a copy. A backup file is still worth having, in case the site that keeps it goes away.',
  inSyncFolder: 'Your sync folder has a copy.',
  inUndatedFile: 'They’re in a file that you restored or tested. A new backup is safer.',
  erased:
    'Your accounts are now only in this open page. Make a backup before you close or lock it.',
  noBackup: 'Without a backup, losing this device means losing your accounts.',
  backUp: 'Back up',
  protect: 'Protect',
  fix: 'Fix',
  onItsWay: 'Backing up now…',
  storageErased: 'This browser has erased its storage',
  mayBeMissing: 'Some accounts may be missing',
  oldBackups: 'Replace your old backups',
  notConnected: 'This device isn’t connected',
  whichCode: 'Make sure of your recovery code',
  noCodeYet: 'None yet',
  notConfirmed: 'Not confirmed',
  storage: 'Storage on this device',
  mayBeErased: 'May be erased',
  noRecovery: 'You have no recovery code',
  recoveryDetail:
    'If you forget your passphrase, it unlocks Tumbler, and any backup that is newer than the code.',
  severalCodes:
    'Your devices have made different recovery codes. Replace the code once, and the new one works on all of them.',
  noConfirmedCode: 'You have no confirmed recovery code',
  unconfirmedCode:
    'A new code was shown but not confirmed. It works, but not for backups made before it. To be sure which code to keep, make another and confirm it.',
  createRecovery: 'Create a recovery code',
  replaceRecovery: 'Replace the recovery code',
  persistent: 'The browser has agreed to keep your accounts.',
  notPersistent: 'This browser may erase your accounts',
  notPersistentDetail: 'That can happen when space runs low, or when you close a private window.',
  spaceRunsLow: 'That can happen when space runs low.',
  persistenceRefused:
    'The browser said no. It usually agrees once the app is installed. Until then, keep a backup.',
  persistenceRefusedHere: 'The browser said no, so keep a backup.',
  askPersistence: 'Ask the browser to keep them',
  notReadyOffline: 'Not ready to use offline',
  notReadyOfflineDetail:
    'Tumbler still needs a connection to start. Stay online for a moment. In some private windows it never works offline.',
  hostFailing: 'Tumbler can’t download itself from this site',
  hostFailingDetail:
    'Some of its files are missing or have been changed, so Tumbler won’t use them. Your accounts aren’t affected. Keep a backup, and tell whoever runs the site: it may be rewriting pages.',
  installedDetail:
    'Your accounts are stored in this browser, which is less likely to erase them once the app is installed.',
  packagedDetail:
    'Your accounts are stored with the extension. Removing the extension erases them.',
  review: 'Review',
  clock: 'Clock',
});

/** The main button of "Backup and devices". None may read like a row of its menu. */
export const stepTexts = defineTexts('stepTexts', {
  backUp: 'Back up now',
  review: 'See what’s wrong',
  typePassphrase: 'Type the new one',
  newCode: 'Get a new code',
  keep: 'Prevent this',
});
