import { defineErrors, defineTexts } from '../i18n/app-catalog.ts';

export const readerTexts = defineTexts('readerTexts', {
  lead: 'Shows the codes in a Tumbler backup. Nothing is saved or sent.',
  fileHint: 'A backup, or a file from your sync folder.',
  proof: 'Passphrase or recovery code',
  open: 'Open',
  closeFile: 'Close file',
  madeOn: 'File from {{date}}.',
  clock: 'Codes depend on this computer’s clock, which says {{time}}.',
  unread: {
    one: '{{count}} entry is damaged or needs a newer reader.',
    other: '{{count}} entries are damaged or need a newer reader.',
  },
  noAccounts: 'No accounts were found in this file.',
  trash: 'In the trash',
  counterUnsaved: 'Nothing is saved. Note the last number you use.',
  show: 'Show QR code and key of {{account}}',
  note: 'Note',
  serviceCodes: 'Backup codes',
  used: 'Used',
  unused: 'Not used',
  formerKey: 'Earlier setup key, ending in {{ending}}',
  title: 'Tumbler reader',
  openFromDisk:
    'This page opens Tumbler backups, but it can’t run here. Save the file, then open it from your computer’s disk in a browser with JavaScript on.',
  save: 'Save the reader',
});

/** For someone who was given accounts, and may never have heard of Tumbler. */
export const giftTexts = defineTexts('giftTexts', {
  title: 'Sign-in codes',
  lead: 'Someone has given you the codes that some websites ask for after the password. This file shows them without the internet, and saves and sends nothing.',
  proof: 'Passphrase',
  proofHint:
    'The words from the person who gave you this file, perhaps on a printed page. Capitals and spaces don’t matter.',
  counterBased:
    'An account with a number beside its code gives each code only once. If one is refused, use the round arrow beside it for the next.',
  use: 'When a website asks for a code, type the one shown for it here.',
  qrButton:
    'The QR button adds an account to an authenticator app, and shows any note or backup codes.',
});

export const readerErrors = defineErrors('reader', {
  no_file: 'Choose the backup file first.',
  nothing_typed: 'Type the passphrase or the recovery code first.',
  foreign: 'This is not a Tumbler backup or sync file. The reader doesn’t open other apps’ files.',
  unreadable:
    'The browser couldn’t read this file. Copy it to this computer, then choose it again.',
  newer:
    'This file comes from a newer version of Tumbler. Open it with the reader from that version.',
});
