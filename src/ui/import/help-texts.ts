import { defineTexts } from '../../i18n/app-catalog.ts';

export const helpTexts = defineTexts({
  title: { en: 'Moving from another app?', fr: 'Vous venez d’une autre application ?' },
  lead: {
    en: 'Export there, then choose the file here: Tumbler works out the format. Menus vary between versions.',
    fr: 'Exportez là-bas, puis choisissez le fichier ici : Tumbler en reconnaît le format. Les menus varient selon les versions.',
  },
  google: {
    en: 'Menu › Transfer accounts › Export. Scan each QR code, in any order.',
    fr: 'Menu › Transférer des comptes › Exporter. Scannez chaque code QR, dans n’importe quel ordre.',
  },
  noExport: {
    en: 'It has no export. In each service’s security settings, set up an authenticator app again and scan the new QR code. Keep the old app until you are done.',
    fr: 'Aucun export possible. Dans les réglages de sécurité de chaque service, reconfigurez l’application d’authentification et scannez le nouveau code QR. Gardez l’ancienne application jusqu’à la fin.',
  },
  aegis: {
    en: 'Settings › Import & Export › Export, as Aegis JSON.',
    fr: 'Paramètres › Importer et exporter › Exporter, au format JSON Aegis.',
  },
  twoFas: {
    en: 'Settings › 2FAS Backup › Export.',
    fr: 'Paramètres › Sauvegarde 2FAS › Exporter.',
  },
  ente: {
    en: 'Menu › Data › Export codes, encrypted or plain text.',
    fr: 'Menu › Données › Exporter les codes, chiffrés ou en texte brut.',
  },
  bitwarden: {
    en: 'Export vault, as JSON or CSV. If encrypted, choose “Password protected”, not “Account restricted”.',
    fr: 'Exporter le coffre, en JSON ou CSV. S’il est chiffré, choisissez la protection par mot de passe, pas la restriction au compte.',
  },
  settingsExport: {
    en: 'In its settings, choose Export.',
    fr: 'Dans ses réglages, choisissez Exporter.',
  },
  backup: {
    en: 'In its menu, make a backup file. A password is fine; OpenPGP is not.',
    fr: 'Dans son menu, créez un fichier de sauvegarde. Un mot de passe convient, pas OpenPGP.',
  },
  twoFAuth: {
    en: 'Manage › select the accounts › Export.',
    fr: 'Gérer › sélectionnez les comptes › Exporter.',
  },
  raivo: {
    en: 'Settings › Export OTPs to ZIP archive.',
    fr: 'Réglages › Exporter les OTP en archive ZIP.',
  },
  lastPass: {
    en: 'Settings › Transfer accounts › Export accounts to file.',
    fr: 'Paramètres › Transférer des comptes › Exporter vers un fichier.',
  },
  steam: {
    en: 'Choose the unencrypted .maFile of your desktop authenticator.',
    fr: 'Choisissez le fichier .maFile non chiffré de votre authentificateur de bureau.',
  },
  csv: {
    en: 'Export as CSV. Tumbler takes the codes, never passwords or notes. Delete the file afterwards.',
    fr: 'Exportez en CSV. Tumbler prend les codes, jamais les mots de passe ni les notes. Supprimez ensuite le fichier.',
  },
});
