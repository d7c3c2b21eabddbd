import { defineErrors } from '../i18n/app-catalog.ts';

export const passkeyErrors = defineErrors('passkey', {
  refused: {
    en: 'The passkey was cancelled, or is not on this device. Try again, or use your passphrase.',
    fr: 'La clé d’accès a été annulée ou n’est pas sur cet appareil. Réessayez ou utilisez votre phrase secrète.',
    de: 'Die Passkey-Abfrage wurde abgebrochen, oder der Passkey ist nicht auf diesem Gerät. Versuche es erneut oder nutze deine Passphrase.',
    es: 'La llave de acceso se canceló o no está en este dispositivo. Reinténtalo o usa tu frase de contraseña.',
  },
  cannot_encrypt: {
    en: 'This passkey cannot protect a vault: its provider lacks the PRF extension. Try another provider or a security key, or use your passphrase.',
    fr: 'Cette clé d’accès ne peut pas protéger un coffre : son fournisseur n’a pas l’extension PRF. Essayez-en un autre ou une clé de sécurité, ou utilisez votre phrase secrète.',
    de: 'Dieser Passkey kann keinen Tresor schützen: Seinem Anbieter fehlt die PRF-Erweiterung. Versuche einen anderen Anbieter oder einen Sicherheitsschlüssel, oder nutze deine Passphrase.',
    es: 'Esta llave de acceso no puede proteger una bóveda: su proveedor no tiene la extensión PRF. Prueba otro proveedor o una llave de seguridad, o usa tu frase de contraseña.',
  },
  wrong: {
    en: 'This passkey does not open the vault. Use your passphrase, then set the passkey up again.',
    fr: 'Cette clé d’accès n’ouvre pas le coffre. Utilisez votre phrase secrète, puis reconfigurez la clé d’accès.',
    de: 'Dieser Passkey öffnet den Tresor nicht. Nutze deine Passphrase und richte den Passkey dann neu ein.',
    es: 'Esta llave de acceso no abre la bóveda. Usa tu frase de contraseña y vuelve a configurar la llave.',
  },
});
