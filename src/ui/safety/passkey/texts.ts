import { defineTexts } from '../../../i18n/app-catalog.ts';

export const passkeyTexts = defineTexts('passkeyTexts', {
  title: 'Passkey unlock',
  lead: 'Unlock with your fingerprint, face or security key. Your passphrase keeps working, and backups still need it. You will be asked for the passkey two or three times now.',
  unlock: 'Use passkey',
  setUp: 'Set up passkey',
  isOn: 'A passkey unlocks this vault.',
  removeHint: 'If you have forgotten it, lock the vault and choose “Forgot passphrase?” first.',
  remove: 'Remove passkey',
  removed: 'Passkey removed. You can delete it from your device too.',
  reminderTitle: 'Still know your passphrase?',
  reminderLead:
    'You have not typed it for a few weeks. You will need it to open a backup, or if the passkey is lost.',
  check: 'Check',
  remembered: 'That is the one.',
  forgot: 'I have forgotten it',
});
