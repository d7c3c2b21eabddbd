import { defineTexts } from '../../i18n/app-catalog.ts';

export const settingsTexts = defineTexts({
  title: { en: 'Settings', fr: 'Réglages' },
  security: { en: 'Security', fr: 'Sécurité' },
  appearance: { en: 'Appearance', fr: 'Apparence' },
  data: { en: 'Your accounts', fr: 'Vos comptes' },
  export: { en: 'Export accounts', fr: 'Exporter les comptes' },
  tools: { en: 'Tools', fr: 'Outils' },
  autoLock: { en: 'Auto-lock', fr: 'Verrouillage automatique' },
  autoLockHint: {
    en: 'After this long idle or in the background.',
    fr: 'Après cette durée d’inactivité ou en arrière-plan.',
  },
  language: { en: 'Language', fr: 'Langue' },
  browserLanguage: { en: 'Same as the browser', fr: 'Celle du navigateur' },
  changePassphrase: { en: 'Change passphrase', fr: 'Changer de phrase secrète' },
  currentPassphrase: { en: 'Current passphrase', fr: 'Phrase secrète actuelle' },
  newPassphrase: { en: 'New passphrase', fr: 'Nouvelle phrase secrète' },
  confirmNew: { en: 'Confirm new passphrase', fr: 'Confirmer la nouvelle phrase secrète' },
  oldBackups: {
    en: 'Backups made until now keep the passphrase that they were made with.',
    fr: 'Les sauvegardes déjà faites gardent la phrase secrète de leur création.',
  },
  leaked: {
    en: 'Someone may know the old one: replace the vault key too',
    fr: 'Quelqu’un connaît peut-être l’ancienne : remplacer aussi la clé du coffre',
  },
  leakedDetail: {
    en: 'Everything is encrypted anew, and your recovery code and passkey stop working. Old backups still open with the old passphrase or code: delete them and make a new one. If someone may have had one, set up two-factor again at each service.',
    fr: 'Tout est rechiffré, et votre code de récupération et votre clé d’accès cessent de fonctionner. Les anciennes sauvegardes s’ouvrent toujours avec l’ancienne phrase ou l’ancien code : supprimez-les et faites-en une nouvelle. Si quelqu’un a pu en obtenir une, reconfigurez la double authentification de chaque service.',
  },
  keyReplaced: {
    en: 'Vault key replaced. Make a new backup now.',
    fr: 'Clé du coffre remplacée. Faites une nouvelle sauvegarde maintenant.',
  },
  passphraseChanged: { en: 'Passphrase changed', fr: 'Phrase secrète changée' },
});
