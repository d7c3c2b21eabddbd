import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const recoveryTexts = defineTexts('recoveryTexts', {
  title: 'Recovery code',
  lead: 'A recovery code opens your vault if you forget your passphrase. Type your passphrase to make one.',
  continue: 'Continue',
  writeDown:
    'Write this code down or print it, and keep it away from this device. It is shown only now. Keep any earlier code until you have made a new backup: older backups need it.',
  wroteDown: 'I have kept it',
  typeBack: 'Last two groups of the code',
  typeBackHint: 'Read them from your copy. The code works once you have confirmed it.',
  confirm: 'Confirm',
  showAgain: 'Show the code again',
  done: 'Recovery code saved. Make a new backup, so that the code opens that too.',
  paperTitle: 'Tumbler recovery code',
  paperLead:
    'Made on {{date}} at {{address}}. It opens the vault there, under “Forgot passphrase?”, and backups made after it, under “Restore”. It holds no accounts itself. Keep it locked away.',
  forgotTitle: 'Forgot your passphrase?',
  forgotLead: 'Another way in lets you set a new one.',
  changedElsewhere:
    'Changed your passphrase or recovery code on another device? This one learns of it once you have unlocked it with the old one.',
  oldCodeEnded: 'Your old recovery code no longer opens your vault, so you need this new one.',
  noOtherWay:
    'This vault has no recovery code or passkey, so only its passphrase opens it. Look in your password manager before you give up.',
  withCode: 'Use the recovery code',
  withPasskey: 'Use the passkey',
  setPassphrase: 'Set new passphrase',
  startOver: 'Start over',
  startOverWarning:
    'This erases the vault and every account in it from this browser. Download the locked vault first: should the passphrase come back to you, “Restore” opens it.',
  eraseWord: 'ERASE',
  typeWord: 'Type {{word}} to confirm',
  erase: 'Erase the vault',
});

export const recoveryFormErrors = defineErrors('recovery_form', {
  mismatch: 'That is not how the code ends. Show the code again and check your copy.',
  unconfirmed: 'Nothing was erased. Type {{word}} to confirm.',
});
