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
  passphraseChanged: { en: 'Passphrase changed', fr: 'Phrase secrète changée' },
});
