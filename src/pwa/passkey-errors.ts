import { defineErrors } from '../i18n/app-catalog.ts';

export const passkeyErrors = defineErrors('passkey', {
  refused: {
    en: 'The passkey was cancelled, or is not on this device. Try again, or use your passphrase.',
    fr: 'La clé d’accès a été annulée ou n’est pas sur cet appareil. Réessayez ou utilisez votre phrase secrète.',
  },
  cannot_encrypt: {
    en: 'This passkey cannot protect a vault: its provider lacks the PRF extension. Try another provider or a security key, or use your passphrase.',
    fr: 'Cette clé d’accès ne peut pas protéger un coffre : son fournisseur n’a pas l’extension PRF. Essayez-en un autre ou une clé de sécurité, ou utilisez votre phrase secrète.',
  },
  wrong: {
    en: 'This passkey does not open the vault. Use your passphrase, then set the passkey up again.',
    fr: 'Cette clé d’accès n’ouvre pas le coffre. Utilisez votre phrase secrète, puis reconfigurez la clé d’accès.',
  },
});
