import { defineErrors, defineTexts } from '../../../../i18n/app-catalog.ts';

export const siteBackupTexts = defineTexts('siteBackupTexts', {
  newLead:
    'This site will keep an encrypted backup of every change, and a recovery code brings it back. First, confirm that it’s you.',
  typeLead:
    'Enter your recovery code. It’s what brings your accounts back from this site, and your passphrase alone can’t. Anyone who has the code can open them.',
  hasPlaceLead:
    'These accounts already have a backup on this site. Enter your latest recovery code to connect to it.',
  codeHint: '8 groups of 4 characters',
  haveCode: 'I already have a recovery code',
  newCode: 'Create a new recovery code',
  byDevice: 'Connect from my other device',
  lastResort: 'I have neither',
  lastResortWarning:
    'Start a new backup only if your recovery code and all your other devices are gone. It will hold just the accounts on this device. Any that are only in the earlier backup stay there, out of your reach.',
  startAnew: 'Start a new backup',
  invitation: 'Invitation code',
  invitationHint: 'Ask whoever runs this site for it.',
  joinLead:
    'That code leads to a backup of another vault. Enter its passphrase to keep both sets of accounts.',

  fine: 'Up to date',
  fineHere: 'Up to date, on this computer only',
  troubled: 'Needs your attention',
  waiting: 'Waiting for the site that keeps your backup',
  enterCode: 'Enter the recovery code',
  createCode: 'Create a recovery code',
  makeFile: 'Make a backup file',
  removeOne: 'Remove a device',
  keptBy:
    '{{site}} keeps your backup, encrypted. Disconnecting deletes nothing there. A site can disappear, so make a backup file now and then too.',
  disconnected: 'Automatic backup is off. Nothing was deleted on this site.',
  removeWarning:
    'Changes from that device will be ignored, and it will be told the next time it syncs. It keeps the accounts it already has. If it was lost, also replace the vault key under Settings › Change passphrase, which shuts it out of your backup.',
  unmerged:
    'Its last backup could not be read, and may hold accounts that this device lacks. Save it first: “Add account” opens it with that device’s passphrase.',
  movedToSite: '{{device}} now backs up to the site where it opens Tumbler.',
  movedWithinSite: '{{device}} now uses another backup on this site.',
});

export const siteFormErrors = defineErrors('site_form', {
  wrong_invitation:
    'This site didn’t accept that invitation code. Check it with whoever runs the site.',
  damaged_ticket:
    'Not backed up: this site has damaged its record of your recovery code. Create a new one.',
});
