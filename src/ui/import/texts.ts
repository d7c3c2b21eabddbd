import { defineTexts } from '../../i18n/app-catalog.ts';

export const importTexts = defineTexts({
  encrypted: { en: 'Encrypted file', fr: 'Fichier chiffré' },
  password: { en: 'Password', fr: 'Mot de passe' },
  passwordHint: {
    en: 'Some files take a minute or more to open on a phone.',
    fr: 'Sur un téléphone, certains fichiers mettent une minute ou plus à s’ouvrir.',
  },
  open: { en: 'Open', fr: 'Ouvrir' },
  preview: { en: 'Review the accounts', fr: 'Vérifier les comptes' },
  fresh: { en: 'New ({{total}})', fr: 'Nouveaux ({{total}})' },
  updates: {
    en: 'To update or bring back ({{total}})',
    fr: 'À mettre à jour ou rétablir ({{total}})',
  },
  pinless: { en: 'Waiting for a PIN ({{total}})', fr: 'En attente d’un code PIN ({{total}})' },
  trashed: {
    en: 'Deleted ones, for the trash ({{total}})',
    fr: 'Supprimés, pour la corbeille ({{total}})',
  },
  duplicates: { en: 'Duplicates ({{total}})', fr: 'Doublons ({{total}})' },
  skipped: { en: 'Skipped ({{total}})', fr: 'Ignorés ({{total}})' },
  enterPin: { en: 'Enter PIN', fr: 'Saisir le code PIN' },
  selectAll: { en: 'Select all', fr: 'Tout cocher' },
  selectNone: { en: 'Select none', fr: 'Tout décocher' },
  import: {
    en: { one: 'Import {{count}} account', other: 'Import {{count}} accounts' },
    fr: { one: 'Importer {{count}} compte', other: 'Importer {{count}} comptes' },
  },
  imported: {
    en: { one: '{{count}} account imported', other: '{{count}} accounts imported' },
    fr: { one: '{{count}} compte importé', other: '{{count}} comptes importés' },
  },
  keepOldApp: {
    en: 'Keep the other app until you have signed in with these codes. Then delete any unencrypted export.',
    fr: 'Gardez l’autre application tant que ces codes n’ont pas servi à vous connecter. Supprimez ensuite tout export non chiffré.',
  },
  missingParts: {
    en: {
      one: 'This export has {{total}} QR codes. Still missing: part {{parts}}.',
      other: 'This export has {{total}} QR codes. Still missing: parts {{parts}}.',
    },
    fr: {
      one: 'Cet export compte {{total}} codes QR. Il manque la partie {{parts}}.',
      other: 'Cet export compte {{total}} codes QR. Il manque les parties {{parts}}.',
    },
  },
  continueWith: {
    en: { one: 'Continue with {{count}} account', other: 'Continue with {{count}} accounts' },
    fr: { one: 'Continuer avec {{count}} compte', other: 'Continuer avec {{count}} comptes' },
  },
});
