import { defineTexts } from '../../i18n/app-catalog.ts';

export const safetyTexts = defineTexts({
  title: { en: 'Backup and safety', fr: 'Sauvegarde et sûreté' },
  unprotected: {
    en: {
      one: '{{count}} account is in no backup yet',
      other: '{{count}} accounts are in no backup yet',
    },
    fr: {
      one: '{{count}} compte n’est dans aucune sauvegarde',
      other: '{{count}} comptes ne sont dans aucune sauvegarde',
    },
  },
  allProtected: { en: 'Every account is in a backup', fr: 'Chaque compte est dans une sauvegarde' },
  nothingToProtect: {
    en: 'No accounts to back up yet',
    fr: 'Aucun compte à sauvegarder pour l’instant',
  },
  lastBackup: { en: 'Last backup: {{date}}', fr: 'Dernière sauvegarde : {{date}}' },
  neverBackedUp: {
    en: 'No backup has been made. Only a copy outside this browser outlives a lost or reset device.',
    fr: 'Aucune sauvegarde n’a été faite. Seule une copie hors de ce navigateur survit à un appareil perdu ou réinitialisé.',
  },
  backUp: { en: 'Back up', fr: 'Sauvegarder' },
  hasRecovery: { en: 'You have a recovery code', fr: 'Vous avez un code de récupération' },
  noRecovery: { en: 'You have no recovery code', fr: 'Vous n’avez pas de code de récupération' },
  recoveryDetail: {
    en: 'It opens the vault, and backups made after it, if you forget your passphrase.',
    fr: 'Il ouvre le coffre, et les sauvegardes faites après lui, si vous oubliez votre phrase secrète.',
  },
  createRecovery: { en: 'Create a recovery code', fr: 'Créer un code de récupération' },
  replaceRecovery: { en: 'Replace the recovery code', fr: 'Remplacer le code de récupération' },
  persistent: { en: 'Storage is persistent', fr: 'Le stockage est persistant' },
  persistentDetail: {
    en: 'The browser will not erase the vault by itself.',
    fr: 'Le navigateur n’effacera pas le coffre de lui-même.',
  },
  notPersistent: { en: 'Storage is not persistent', fr: 'Le stockage n’est pas persistant' },
  notPersistentDetail: {
    en: 'The browser may erase the vault when space runs low, or when a private window closes.',
    fr: 'Le navigateur peut effacer le coffre si l’espace manque, ou à la fermeture d’une fenêtre privée.',
  },
  persistenceRefused: {
    en: 'The browser said no. It usually agrees once the app is installed. Until then, keep a backup.',
    fr: 'Le navigateur a refusé. Il accepte en général une fois l’application installée. D’ici là, gardez une sauvegarde.',
  },
  askPersistence: { en: 'Ask the browser to keep it', fr: 'Demander au navigateur de le garder' },
  installed: { en: 'The app is installed', fr: 'L’application est installée' },
  notInstalled: {
    en: 'Running in a browser tab, not installed',
    fr: 'Ouvert dans un onglet, non installé',
  },
  installedDetail: {
    en: 'Browsers take better care of an installed app’s storage.',
    fr: 'Les navigateurs protègent mieux le stockage d’une application installée.',
  },
  review: { en: 'Review', fr: 'Voir' },
});
