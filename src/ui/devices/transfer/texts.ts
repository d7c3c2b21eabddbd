import { defineTexts } from '../../../i18n/app-catalog.ts';

export const transferTexts = defineTexts('transferTexts', {
  send: 'Add a device',
  receive: 'Receive on this device',
  stillThere: 'Still there? Otherwise the screen may turn off, and Tumbler will lock as usual.',
  keepGoing: 'Keep going',
});

export const sendTexts = defineTexts('sendTexts', {
  titleSome: 'Send to another device',
  leadSome: {
    one: '{{count}} account goes from this screen to the other device’s camera, encrypted, with no internet needed.',
    other:
      '{{count}} accounts go from this screen to the other device’s camera, encrypted, with no internet needed.',
  },
  prepareSome:
    'On the other device, open Settings › Backup and devices › Add a device, and choose “Receive on this device”.',
  large:
    'This is a lot to send, and will take about {{duration}}. A backup file is quicker: make one under Settings › Backup and devices, and open it on the other device.',
  scanLead: 'Scan the code on the receiving device. It gets your accounts, so it must be your own.',
  scan: 'Scan QR code',
  ownCodeOnly:
    'Only type a code from a device of your own. Whoever made the code gets your accounts.',
  damagedStay:
    'This vault has damaged records, which can’t be sent. Keep this device, or a backup of it, until you’ve checked that no account is missing.',
  typeInstead: 'Type a code instead',
  code: 'Code from the other device',
  codeHint: 'To see it, choose “The other device has no camera” there.',
  movingCode: 'Moving QR code',
  show: 'On the other device, choose “Scan the other screen” and point its camera here.',
  estimate: 'It takes about {{duration}}. This code keeps moving until you choose Done.',
  slow: 'Slow mode',
  slowHint: 'Flickers less, and helps a camera that can’t keep up.',
});

export const receiveTexts = defineTexts('receiveTexts', {
  stepOpen: 'On the other device, open Settings › Backup and devices › Add a device.',
  stepScan: 'Scan this code with it.',
  stepType: 'Choose “Type a code instead” there, and type this code.',
  stepReturn: 'When it shows a moving code, scan that.',
  invitation: 'QR code for the other device',
  scan: 'Scan the other screen',
  noCamera: 'The other device has no camera',
  showQrCode: 'Show the QR code',
  keepPrivate:
    'Keep this code to yourself. Someone who sees it and films the moving code could get your accounts.',
  aim: 'Point the camera at the moving code',
  receiving: 'Receiving. Hold steady.',
  progress: 'Received so far',
  arrived: 'Your vault has arrived. Unlock it with the passphrase of the other device.',
  orRecovery: 'Your recovery code works too.',
  open: 'Unlock',
  checkSender: 'Import only accounts that you sent yourself. They also stay on the other device.',
});
