import { defineTexts } from '../../i18n/app-catalog.ts';

export const passkeyTexts = defineTexts({
  title: { en: 'Passkey unlock', fr: 'Déverrouillage par clé d’accès' },
  lead: {
    en: 'Unlock with your fingerprint, face or security key. Your passphrase keeps working, and backups still need it. You will be asked for the passkey two or three times now.',
    fr: 'Déverrouillez par empreinte, visage ou clé de sécurité. Votre phrase secrète reste valable et nécessaire aux sauvegardes. La clé d’accès vous sera demandée deux ou trois fois maintenant.',
  },
  unlock: { en: 'Use passkey', fr: 'Utiliser la clé d’accès' },
  setUp: { en: 'Set up passkey', fr: 'Configurer la clé d’accès' },
  isOn: { en: 'A passkey unlocks this vault.', fr: 'Une clé d’accès déverrouille ce coffre.' },
  removeHint: {
    en: 'If you have forgotten it, lock the vault and choose “Forgot passphrase?” first.',
    fr: 'Si vous l’avez oubliée, verrouillez le coffre et choisissez d’abord « Phrase secrète oubliée ? ».',
  },
  remove: { en: 'Remove passkey', fr: 'Retirer la clé d’accès' },
  removed: {
    en: 'Passkey removed. You can delete it from your device too.',
    fr: 'Clé d’accès retirée. Vous pouvez aussi la supprimer de votre appareil.',
  },
  reminderTitle: {
    en: 'Still know your passphrase?',
    fr: 'Toujours en tête, votre phrase secrète ?',
  },
  reminderLead: {
    en: 'You have not typed it for a few weeks. You will need it to open a backup, or if the passkey is lost.',
    fr: 'Vous ne l’avez pas saisie depuis quelques semaines. Il vous la faudra pour ouvrir une sauvegarde, ou si la clé d’accès est perdue.',
  },
  check: { en: 'Check', fr: 'Vérifier' },
  remembered: { en: 'That is the one.', fr: 'C’est bien elle.' },
  forgot: { en: 'I have forgotten it', fr: 'Je l’ai oubliée' },
});
