import { defineTexts } from '../../../i18n/app-catalog.ts';

export const protectTexts = defineTexts('protectTexts', {
  title: 'Protect your accounts',
  code: 'Recovery code',
  backup: 'Backup',
  stepDone: 'done',
  lead: 'A recovery code gets you in if you forget your passphrase. A backup brings your accounts back if you lose this device. Together they take about two minutes.',
  backupLead: 'A backup brings your accounts back if you lose this device.',
  turnOn: 'Turn on automatic backup',
  siteLead:
    'If you lose this device, you lose your accounts with it. This site can keep an encrypted backup of every change, which it can’t read. A recovery code brings it back.',
  turnedOn: 'Up to date. From now on, every change is backed up by itself.',
  makeFile: 'Make a backup file instead',
  skipCode: 'Skip the recovery code',
  keepElsewhere: 'Keep it somewhere other than this device, such as cloud storage or a USB drive.',
  finished: 'Your accounts are backed up',
  mayErase: 'This browser may erase your accounts, so keep that backup. Installing the app helps.',
});
