import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const passphraseTexts = defineTexts('passphraseTexts', {
  passphrase: 'Passphrase',
  confirm: 'Confirm passphrase',
  short: 'At least {{minimum}} characters. Four or five unrelated words work well.',
  weak: 'Weak: easy to guess. Add a few unrelated words.',
  fair: 'Fair. One or two more words would make it strong.',
  strong: 'Strong, as long as you use it nowhere else.',
  passphraseChanged: 'Passphrase changed',
  newPassphrase: 'New passphrase',
  confirmNew: 'Confirm new passphrase',
});

export const passphraseErrors = defineErrors('passphrase', {
  mismatch: 'The two passphrases do not match. Type the same one in both fields.',
  missing: 'Type your passphrase first.',
});
