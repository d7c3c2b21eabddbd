import { defineTexts } from '../../i18n/app-catalog.ts';

export const passkeyTexts = defineTexts({
  title: {
    en: 'Passkey unlock',
    fr: 'Déverrouillage par clé d’accès',
    de: 'Entsperren mit Passkey',
    es: 'Desbloqueo con llave de acceso',
  },
  lead: {
    en: 'Unlock with your fingerprint, face or security key. Your passphrase keeps working, and backups still need it. You will be asked for the passkey two or three times now.',
    fr: 'Déverrouillez par empreinte, visage ou clé de sécurité. Votre phrase secrète reste valable et nécessaire aux sauvegardes. La clé d’accès vous sera demandée deux ou trois fois maintenant.',
    de: 'Entsperre mit Fingerabdruck, Gesicht oder Sicherheitsschlüssel. Deine Passphrase gilt weiter und bleibt für Sicherungen nötig. Du wirst jetzt zwei- oder dreimal nach dem Passkey gefragt.',
    es: 'Desbloquea con tu huella, tu cara o una llave de seguridad. Tu frase de contraseña sigue valiendo y las copias aún la necesitan. Ahora se te pedirá la llave de acceso dos o tres veces.',
  },
  unlock: {
    en: 'Use passkey',
    fr: 'Utiliser la clé d’accès',
    de: 'Passkey verwenden',
    es: 'Usar llave de acceso',
  },
  setUp: {
    en: 'Set up passkey',
    fr: 'Configurer la clé d’accès',
    de: 'Passkey einrichten',
    es: 'Configurar llave de acceso',
  },
  isOn: {
    en: 'A passkey unlocks this vault.',
    fr: 'Une clé d’accès déverrouille ce coffre.',
    de: 'Ein Passkey entsperrt diesen Tresor.',
    es: 'Una llave de acceso desbloquea esta bóveda.',
  },
  removeHint: {
    en: 'If you have forgotten it, lock the vault and choose “Forgot passphrase?” first.',
    fr: 'Si vous l’avez oubliée, verrouillez le coffre et choisissez d’abord « Phrase secrète oubliée ? ».',
    de: 'Falls du sie vergessen hast, sperre den Tresor und wähle zuerst „Passphrase vergessen?“.',
    es: 'Si la olvidaste, bloquea la bóveda y elige primero «¿Olvidaste la frase?».',
  },
  remove: {
    en: 'Remove passkey',
    fr: 'Retirer la clé d’accès',
    de: 'Passkey entfernen',
    es: 'Quitar llave de acceso',
  },
  removed: {
    en: 'Passkey removed. You can delete it from your device too.',
    fr: 'Clé d’accès retirée. Vous pouvez aussi la supprimer de votre appareil.',
    de: 'Passkey entfernt. Du kannst ihn auch von deinem Gerät löschen.',
    es: 'Llave de acceso quitada. También puedes eliminarla de tu dispositivo.',
  },
  reminderTitle: {
    en: 'Still know your passphrase?',
    fr: 'Toujours en tête, votre phrase secrète ?',
    de: 'Kennst du deine Passphrase noch?',
    es: '¿Recuerdas tu frase de contraseña?',
  },
  reminderLead: {
    en: 'You have not typed it for a few weeks. You will need it to open a backup, or if the passkey is lost.',
    fr: 'Vous ne l’avez pas saisie depuis quelques semaines. Il vous la faudra pour ouvrir une sauvegarde, ou si la clé d’accès est perdue.',
    de: 'Du hast sie seit einigen Wochen nicht eingegeben. Du brauchst sie, um eine Sicherung zu öffnen oder wenn der Passkey verloren geht.',
    es: 'Llevas unas semanas sin escribirla. La necesitarás para abrir una copia de seguridad o si pierdes la llave de acceso.',
  },
  check: { en: 'Check', fr: 'Vérifier', de: 'Prüfen', es: 'Comprobar' },
  remembered: { en: 'That is the one.', fr: 'C’est bien elle.', de: 'Das ist sie.', es: 'Esa es.' },
  forgot: {
    en: 'I have forgotten it',
    fr: 'Je l’ai oubliée',
    de: 'Ich habe sie vergessen',
    es: 'La olvidé',
  },
});
