import { defineTexts } from '../../i18n/app-catalog.ts';

export const exportSheetTexts = defineTexts({
  title: { en: 'Export accounts', fr: 'Exporter les comptes' },
  lead: {
    en: {
      one: 'Take your account to another app, or to paper. The trash stays behind.',
      other: 'Take your {{count}} accounts to another app, or to paper. The trash stays behind.',
    },
    fr: {
      one: 'Emportez votre compte dans une autre application, ou sur papier. La corbeille reste ici.',
      other:
        'Emportez vos {{count}} comptes dans une autre application, ou sur papier. La corbeille reste ici.',
    },
  },
  nothing: {
    en: 'There are no accounts to export yet.',
    fr: 'Il n’y a pas encore de compte à exporter.',
  },
  aegis: { en: 'Encrypted Aegis file', fr: 'Fichier Aegis chiffré' },
  links: { en: 'List of links', fr: 'Liste de liens' },
  google: { en: 'Google Authenticator QR codes', fr: 'Codes QR Google Authenticator' },
  paper: { en: 'Printable sheet', fr: 'Feuille à imprimer' },
  unencrypted: {
    en: 'This is not encrypted. Anyone who gets or photographs it can make your codes for good. Destroy it when you no longer need it.',
    fr: 'Ce n’est pas chiffré. Quiconque l’obtient ou le photographie peut produire vos codes pour toujours. Détruisez-le dès que vous n’en avez plus besoin.',
  },
  continue: { en: 'Continue', fr: 'Continuer' },
  filePassword: { en: 'Password for the file', fr: 'Mot de passe du fichier' },
  confirmPassword: { en: 'Confirm password', fr: 'Confirmer le mot de passe' },
  encrypt: { en: 'Encrypt', fr: 'Chiffrer' },
  losses: { en: 'Not carried in full ({{total}})', fr: 'Non repris en entier ({{total}})' },
  googleLead: {
    en: 'In Google Authenticator, choose Transfer accounts › Import, and scan each code.',
    fr: 'Dans Google Authenticator, choisissez Transférer des comptes › Importer, puis scannez chaque code.',
  },
  part: { en: 'QR code {{number}} of {{total}}', fr: 'Code QR {{number}} sur {{total}}' },
  previous: { en: 'Previous', fr: 'Précédent' },
  next: { en: 'Next', fr: 'Suivant' },
  paperTitle: { en: 'Two-factor setup keys', fr: 'Clés de double authentification' },
  paperLead: {
    en: 'Anyone with this sheet can make your codes. Keep it locked away. Printed from Tumbler on {{date}}.',
    fr: 'Quiconque a cette feuille peut produire vos codes. Gardez-la sous clé. Imprimée depuis Tumbler le {{date}}.',
  },
});
