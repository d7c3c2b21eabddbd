import { defineErrors } from '../i18n/app-catalog.ts';

export const passkeyErrors = defineErrors('passkey', {
  refused:
    'The passkey was cancelled, or is not on this device. Try again, or use your passphrase.',
  cannot_encrypt:
    'This passkey cannot protect a vault: its provider lacks the PRF extension. Try another provider or a security key, or use your passphrase.',
  wrong:
    'This passkey does not open the vault. Use your passphrase, then set the passkey up again.',
});
