import { defineTexts } from '../../../i18n/app-catalog.ts';

export const importTexts = defineTexts('importTexts', {
  encrypted: 'Encrypted file',
  password: 'Password',
  passwordHint: 'On a phone, some files take a minute or more to open.',
  keyFile: 'Key file, if you use one',
  column: 'Column {{number}}',
  unknownColumn: 'Not sure',
  ignoreColumn: 'Leave out',
  open: 'Open',
  preview: 'Review the accounts',
  fresh: 'New ({{total}})',
  updates: 'To update or restore ({{total}})',
  newKeys: 'Same name, different key ({{total}})',
  oldKeys: 'Old keys ({{total}})',
  pinless: 'PIN needed ({{total}})',
  trashed: 'Going to the trash ({{total}})',
  duplicates: 'Duplicates ({{total}})',
  skipped: 'Skipped ({{total}})',
  addsWebsites: 'Adds to its websites: {{websites}}',
  enterPin: 'Enter PIN',
  selectAll: 'Select all',
  selectNone: 'Select none',
  import: { one: 'Import {{count}} account', other: 'Import {{count}} accounts' },
  imported: { one: '{{count}} account imported', other: '{{count}} accounts imported' },
  keepOldApp:
    'Keep the other app until you’ve signed in with these codes. Then delete any unencrypted export.',
  giftLead:
    'This file holds accounts that someone gave you. As its password, type the passphrase that came with it, perhaps on a printed page.',
  giftAdvice: 'The person who gave you these accounts can still make their codes too.',
  partsScanned: '{{scanned}} of {{total}} scanned. Show the next code.',
  partsLeft: { one: 'You still need code {{parts}}.', other: 'You still need codes {{parts}}.' },
  partsSkipped: 'You scanned {{scanned}} of {{total}} QR codes, so some accounts are missing.',
  skipRest: 'Skip the rest',
  fromApp: 'Import from another app',
  findApp: 'Find your app',
  apps: 'Apps',
  spreadsheet: 'Your own spreadsheet',
  otherApp: 'Another app',
  cannotScan: 'Can’t scan it?',
  picturesHint: 'Take a screenshot or photo of each QR code, and choose the pictures here.',
  menusVary: 'The menus may look a little different in your version.',
});

export const helpTexts = defineTexts('helpTexts', {
  title: 'Moving from another app?',
  chooseFile: 'Choose the file here. If it has a password, Tumbler will ask for it.',
  chooseVault: 'Choose the file here. Tumbler takes only the codes, never your passwords or notes.',
  deleteExport: 'Delete the file afterwards, because your passwords are in it.',
  google: 'In Google Authenticator, open the menu and tap Transfer accounts › Export accounts.',
  googleSelect: 'Select your accounts and tap Next. You’ll see one or more QR codes.',
  googleScan: 'Scan each one with Tumbler, in any order.',
  noExport: 'This app can’t export your accounts, so you’ll need to move them one at a time.',
  setUpAgain:
    'Sign in to a service, open its security settings and set up a new authenticator app.',
  scanNew: 'Scan the QR code it shows you. Keep the old app until the new codes work.',
  authy:
    'Authy has no export button. The surest way is to set up two-factor again at each service, and add its new QR code to Tumbler. To move everything at once instead:',
  authyRequest:
    'Ask Twilio, which makes Authy, for a copy of your data, or use a community export tool that you trust.',
  authyChoose: 'Choose the file here. If it’s encrypted, you’ll need your Authy backup password.',
  aegis: 'In Aegis, go to Settings › Import & Export › Export, and pick Aegis JSON.',
  twoFas: 'In 2FAS, go to Settings › 2FAS Backup › Export.',
  ente: 'In Ente Auth, open the menu and go to Data › Export codes. Encrypted and plain text both work.',
  bitwarden:
    'In Bitwarden, go to Export vault and pick JSON or CSV. For an encrypted file, pick “Password protected”, not “Account restricted”.',
  settingsExport: 'Open the app’s settings or menu, and choose Export.',
  backup: 'Open the app’s menu and save a backup file. A password is fine, but don’t use OpenPGP.',
  freeOtp:
    'On an iPhone, FreeOTP has no backup menu: set up two-factor again at each service, and add its new QR code to Tumbler. On Android:',
  twoFAuth: 'In 2FAuth, choose Manage, select your accounts, then choose Export.',
  raivo: 'In Raivo, go to Settings › Export OTPs to ZIP archive.',
  lastPass:
    'In LastPass Authenticator, go to Settings › Transfer accounts › Export accounts to file.',
  steam:
    'Steam’s own app can’t export. If you use a desktop authenticator, turn off its encryption and find its .maFile.',
  apple:
    'On a Mac, open Passwords and go to File › Export All Passwords to File. On an iPhone, go to Settings › Apps › Safari › Export.',
  onePassword: 'In 1Password on a computer, go to File › Export and pick 1PUX.',
  keePass: 'Find your .kdbx database. There’s no need to export it.',
  keePassUnlock: 'Have its password ready, and its key file if it has one.',
  protonPass:
    'In Proton Pass on a computer, go to Settings › Export and pick ZIP or CSV, without PGP encryption.',
  enpass: 'In Enpass on a computer, go to File › Export and pick JSON.',
  keeper: 'In Keeper’s web vault or desktop app, go to Settings › Export and pick JSON or CSV.',
  roboForm: 'In RoboForm on a computer, go to Settings › Account & Data › Export.',
  zoho: 'In Zoho Vault, look for Export under Settings or Tools, and pick “Zoho Vault Format CSV”.',
  dashlane:
    'In Dashlane’s web app, go to Settings › Export data and pick CSV. You don’t need to unzip it.',
  authenticatorPlus:
    'In Authenticator Plus, go to Settings › Backup & Restore › Export as Text and HTML.',
  spreadsheet: 'Put each account on its own row, with a column for its setup key or link.',
  saveCsv: 'Save the sheet as CSV.',
  chooseSheet: 'Choose the file here. You can tell Tumbler which column is which.',
  otherApp:
    'Look for Export or Backup in the app’s settings. Tumbler reads most files, and pictures of QR codes too.',
});
