import { defineTexts } from '../../i18n/app-catalog.ts';

export const codeTexts = defineTexts('codeTexts', {
  noName: '(no name: “tumbler read” or the app shows its code)',
  noAccounts: 'There are no accounts here yet. Add one in the app.',
  noMatch: 'No account matches “{{words}}”. These are the accounts:',
  nearMatch: 'No account matches “{{words}}”. Did you mean:',
  inTrash: '“{{words}}” matches only what is in the trash. Restore the account in the app.',
  exactInTrash:
    '“{{words}}” names an account in the trash. Restore it in the app, or give the whole name of another:',
  onlyInNote:
    '“{{words}}” matches only through an account’s note. If you mean this account, give its name:',
  several: 'Several accounts match “{{words}}”. Add a word, or give the whole name:',
  namesakes: 'Several accounts have the very same name. Rename one to tell them apart:',
  more: {
    one: '…and {{count}} more. “tumbler list” shows them all.',
    other: '…and {{count}} more. “tumbler list” shows them all.',
  },
  maybeSkipped:
    '“{{words}}” may mean “{{label}}”, which could not be read. If you mean another account, give its whole name:',
  skipped:
    '“{{label}}” could not be read, so there is no code for it. Export it from its app again.',
  maybeUnread:
    'Some accounts could not be read, and “{{words}}” may mean one of them. If you mean this one, give its whole name:',
  noMatchUnread:
    'No account matches “{{words}}”, but some could not be read, and it may be one of them.',
  someUnread: 'Caution: some accounts could not be read. This code is for “{{label}}”.',
  guessed:
    'Tumbler would have to guess at the key or settings of “{{label}}”. Check the guess with “tumbler read --json”, or put the account in the file as an otpauth:// link.',
  needsPin:
    '“{{label}}” needs its PIN to make codes. Import it in the app, which asks for the PIN.',
  counterInFile:
    '“{{label}}” is counter-based, and its counter cannot be saved in a file. Use the app, or “tumbler join” and then no --file.',
  counterHasNoTime:
    '“{{label}}” is counter-based, so --at and --next do not apply. Without them, each run gives its next code.',
  olderBackup:
    'Caution: “{{damaged}}” is damaged, so the older “{{file}}” was read. It may lack the latest changes.',
  oneSyncFile:
    'Caution: only “{{file}}” was read, which may lack other devices’ latest changes. “tumbler join” gets them all.',
});
