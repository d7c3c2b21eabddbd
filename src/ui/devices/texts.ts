import { defineTexts } from '../../i18n/app-catalog.ts';

export const addDeviceTexts = defineTexts('addDeviceTexts', {
  lead: 'On the new device, open Tumbler and choose “Restore”, then “Use my other device”.',
  staysInStep:
    'It gets all your accounts, and automatic backup keeps both devices the same from then on.',
  copyOnly:
    'It gets a copy of your accounts, with no internet needed. Later changes won’t reach it unless both devices use automatic backup.',
  showCode: 'Show the connection code',
  showCodeHint: 'For the browser extension, or a device that has no camera or has accounts already',
  extension: 'Connect the browser extension',
  extensionHint: 'It needs automatic backup',
  extensionLead:
    'The extension keeps its own copy of your accounts, and automatic backup keeps both the same. Choose where to back up, and you’ll get a connection code to paste into the extension.',
  extensionByFolder:
    'A folder on this device has no connection code. In the extension, choose “Restore”, then “Restore from a sync folder”, and pick the same folder. Or move your backup to another place.',
  extensionByFile:
    'For a copy that doesn’t follow later changes, make a backup file instead, and choose “Restore” in the extension.',
  receiveHint: 'Bring accounts from another one',
  devices: 'Your devices',
  withConnection: 'Turn on automatic backup there too',
  passesSecret: 'This gives the new device your password or token for {{store}}.',
  accountsOnly:
    'That device has a vault of its own, so it gets only the accounts. To keep both devices the same, come back to “Add a device” and choose “Show the connection code”.',
});

export const connectionCodeTexts = defineTexts('connectionCodeTexts', {
  name: 'Connection code',
  onExtension: 'In the browser extension, paste it on the first screen.',
  onCommand: 'For codes in a terminal, run “tumbler join” and paste it there.',
  onNew: 'On a new device, choose “Restore”, “Use my other device”, then “Use a connection code”.',
  onUsed:
    'On one that has accounts, choose “Add a device”, “Receive on this device”, then “Use a connection code”. Both sets of accounts are kept.',
  holdsSecret: 'This code holds your sync password or token, so don’t let anyone else see it.',
  opensBackup: 'This code gives access to your backup, so don’t let anyone else see it.',
  use: 'Use a connection code',
  useHint: 'From your other device or your printed page',
  whereToFind:
    'On a device that uses automatic backup, open Settings › Backup and devices › Add a device, and choose “Show the connection code”. The page that you printed with your recovery code may have it too.',
  scan: 'Scan QR code',
  pasteHint: 'Without a camera, copy it there and paste it here.',
  leadsTo: 'This device will connect to {{place}}.',
  passphraseHint:
    'The one that unlocks Tumbler where you got the code. Your recovery code works too.',
  forNoCamera: 'If this device has no camera',
  forStayingInStep: 'The moving code brings only the accounts. This brings automatic backup too.',
});
