import { defineTexts } from '../../../i18n/app-catalog.ts';

export const importTexts = defineTexts('importTexts', {
  encrypted: 'Encrypted file',
  password: 'Password',
  passwordHint: 'Some files take a minute or more to open on a phone.',
  keyFile: 'Key file, if the database has one',
  column: 'Column {{number}}',
  unknownColumn: 'Not sure',
  ignoreColumn: 'Leave out',
  open: 'Open',
  preview: 'Review the accounts',
  fresh: 'New ({{total}})',
  updates: 'To update or bring back ({{total}})',
  pinless: 'Waiting for a PIN ({{total}})',
  trashed: 'Deleted ones, for the trash ({{total}})',
  duplicates: 'Duplicates ({{total}})',
  skipped: 'Skipped ({{total}})',
  enterPin: 'Enter PIN',
  selectAll: 'Select all',
  selectNone: 'Select none',
  import: { one: 'Import {{count}} account', other: 'Import {{count}} accounts' },
  imported: { one: '{{count}} account imported', other: '{{count}} accounts imported' },
  keepOldApp:
    'Keep the other app until you have signed in with these codes. Then delete any unencrypted export.',
  missingParts: {
    one: 'This export has {{total}} QR codes. Still missing: part {{parts}}.',
    other: 'This export has {{total}} QR codes. Still missing: parts {{parts}}.',
  },
  continueWith: {
    one: 'Continue with {{count}} account',
    other: 'Continue with {{count}} accounts',
  },
});

export const helpTexts = defineTexts('helpTexts', {
  title: 'Moving from another app?',
  lead: 'Export there, then choose the file here: Tumbler works out the format. Menus vary between versions.',
  google: 'Menu › Transfer accounts › Export. Scan each QR code, in any order.',
  noExport:
    'It has no export. In each service’s security settings, set up an authenticator app again and scan the new QR code. Keep the old app until you are done.',
  aegis: 'Settings › Import & Export › Export, as Aegis JSON.',
  twoFas: 'Settings › 2FAS Backup › Export.',
  ente: 'Menu › Data › Export codes, encrypted or plain text.',
  bitwarden:
    'Export vault, as JSON or CSV. If encrypted, choose “Password protected”, not “Account restricted”.',
  settingsExport: 'In its settings, choose Export.',
  backup: 'In its menu, make a backup file. A password is fine; OpenPGP is not.',
  twoFAuth: 'Manage › select the accounts › Export.',
  raivo: 'Settings › Export OTPs to ZIP archive.',
  lastPass: 'Settings › Transfer accounts › Export accounts to file.',
  steam: 'Choose the unencrypted .maFile of your desktop authenticator.',
  csv: 'Export as CSV. Tumbler takes the codes, never passwords or notes. Delete the file afterwards.',
});
