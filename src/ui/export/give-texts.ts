import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const giveTexts = defineTexts('giveTexts', {
  section: 'Giving accounts to someone?',
  oneFile: 'One HTML file',
  title: 'Give accounts',
  lead: 'Choose what to give. The other person gets one encrypted file, which opens in a browser or in Tumbler. You keep the accounts too.',
  find: 'Find an account',
  noMatch: 'No account matches.',
  selectAll: 'Select all',
  selectNone: 'Select none',
  chooseFirst: 'Choose accounts',
  give: { one: 'Give {{count}} account', other: 'Give {{count}} accounts' },
  more: { one: '{{count}} more', other: '{{count}} more' },
  everything: 'This is every account that you have.',
  forGood:
    'You can’t take this back. Whoever has the file and its passphrase can make these codes until you set up two-factor sign-in anew at each service.',
  counterBased:
    'Counter-based: {{accounts}}. Your copy and theirs will count separately. When one of you signs in, the other has to skip past the used codes, so it’s best if only one of you uses it.',
  withPin: 'The file will also hold your PIN for {{accounts}}, since the codes are made from it.',
  withServiceCodes: 'Include unused backup codes',
  withNotes: 'Include notes',
  proofLead: 'Confirm that it’s you. The file will get a new passphrase of its own.',
  make: 'Make the file',
  saveTitle: 'Save the file',
  saveLead:
    'Only these words open the file. Once it is saved, you can print them on a page for the other person.',
  keepTitle: 'Keep the passphrase',
  keepLead:
    'Only these words open the file, and Tumbler doesn’t keep them. Write them down, or print the page for the other person.',
  passphrase: 'The file’s passphrase',
  print: 'Print the page',
  savePage: 'Save the page to print later',
  pageSaved: 'Saved as {{name}}. It shows the passphrase, so never send it along with the file.',
  apart:
    'Give the file and its passphrase separately: say, the file by email and the page by hand.',
  leaveQuestion: 'Leave without the file?',
  leaveWarning: 'This passphrase won’t open a file that you make later.',
  leave: 'Leave',
  stay: 'Stay',
  lockedTitle: 'The file wasn’t saved',
  locked:
    'Tumbler locked before you saved the file of accounts to give, so that file and its passphrase are gone. Start again under “Export accounts”.',
  lockedAfterTitle: 'Did you keep the passphrase?',
  lockedAfter:
    'Tumbler locked after you saved the file of accounts to give. If you wrote down or printed its passphrase, all is well. If not, delete that file and start again under “Export accounts”.',
  cutOff:
    'This file is damaged: its end is missing. Try importing it in Tumbler, or ask the person who gave it to you for another copy.',
  previewTitle: 'Sign-in codes for you',
  previewAdvice:
    'This preview can’t open the file. Save it on a computer, then double-click it, or open it in a browser such as Chrome or Firefox with JavaScript on.',
});

/** The page to print, for someone who has never heard of Tumbler. */
export const givePaperTexts = defineTexts('givePaperTexts', {
  title: 'How to open the sign-in codes you were given',
  lead: {
    one: 'Some websites ask for a short code after the password. Someone who trusts you has given you a file that shows these codes for {{count}} account. You will also need that account’s password.',
    other:
      'Some websites ask for a short code after the password. Someone who trusts you has given you a file that shows these codes for {{count}} accounts. You will also need each account’s password.',
  },
  file: 'The file, made on {{date}}',
  place: 'Who it is from, and where to find it',
  passphrase: 'Its passphrase',
  steps: 'When you need a code',
  open: 'Save the file on a computer and double-click it. It opens in the web browser, and needs no internet and no app.',
  type: 'Type the passphrase above and choose “Open”. Capitals and spaces don’t matter.',
  use: 'Sign in to the website. When it asks for a code from an authenticator app, type the code shown beside that account. Codes keep changing, so use the one on the screen.',
  refused: 'If a code is refused, check that the computer’s date and time are right.',
  phone: 'To have the codes on your phone',
  scan: 'In the open file, the QR button beside an account shows a picture that an authenticator app can scan.',
  import:
    'Or give the whole file to Tumbler, the free app that made it: choose “Restore”, or “Add account” if you use it already, then “Choose file”. When it has you choose a passphrase, make up your own.',
  update: 'If Tumbler finds no accounts in the file, update Tumbler.',
  address: 'Tumbler is at {{address}}',
  apartTitle: 'Keep this page and the file apart',
  apart:
    'Anyone who has both can make these codes. Keep this page somewhere safe, and don’t send a photo of it along with the file. Nobody can reset the passphrase.',
});

export const giveErrors = defineErrors('give', {
  no_reader:
    'Part of Tumbler that goes into the file couldn’t be loaded. Check that you’re online, then try again.',
});
