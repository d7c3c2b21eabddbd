import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const backupTexts = defineTexts({
  make: { en: 'Make a backup', fr: 'Faire une sauvegarde' },
  lead: {
    en: 'One encrypted file with all your accounts. Type your passphrase: you will need it to open the file.',
    fr: 'Un seul fichier chiffré avec tous vos comptes. Saisissez votre phrase secrète : il la faudra pour ouvrir le fichier.',
  },
  ownPassphrase: {
    en: 'Give the file a passphrase of its own',
    fr: 'Donner au fichier sa propre phrase secrète',
  },
  separateWarning: {
    en: 'Guard it like your own: with this file, it also opens your later backups.',
    fr: 'Protégez-la comme la vôtre : avec ce fichier, elle ouvre aussi vos sauvegardes ultérieures.',
  },
  formerKey: {
    en: 'It dates from before you replaced the vault key. Delete it, and make a new one.',
    fr: 'Elle date d’avant le remplacement de la clé du coffre. Supprimez-la et faites-en une nouvelle.',
  },
  separate: { en: 'Backup passphrase', fr: 'Phrase secrète de la sauvegarde' },
  confirmSeparate: {
    en: 'Confirm backup passphrase',
    fr: 'Confirmer la phrase secrète de la sauvegarde',
  },
  create: { en: 'Create backup', fr: 'Créer la sauvegarde' },
  ready: {
    en: {
      one: 'Tumbler opened the backup again and found {{count}} account in it.',
      other: 'Tumbler opened the backup again and found all {{count}} accounts in it.',
    },
    fr: {
      one: 'Tumbler a rouvert la sauvegarde et y a trouvé {{count}} compte.',
      other: 'Tumbler a rouvert la sauvegarde et y a trouvé les {{count}} comptes.',
    },
  },
  keepElsewhere: {
    en: 'Keep the file away from this device: in cloud storage, or on a drive. Then use “Test a backup” to see that it arrived.',
    fr: 'Gardez le fichier ailleurs que sur cet appareil : dans le cloud ou sur un disque. Utilisez ensuite « Tester une sauvegarde » pour vérifier qu’il est bien arrivé.',
  },
  test: { en: 'Test a backup', fr: 'Tester une sauvegarde' },
  testLead: {
    en: 'Opens a backup file and compares it with your vault. No account is changed.',
    fr: 'Ouvre un fichier de sauvegarde et le compare à votre coffre. Aucun compte n’est modifié.',
  },
  runTest: { en: 'Test', fr: 'Tester' },
  opens: {
    en: {
      one: 'This backup opens, and holds {{count}} account.',
      other: 'This backup opens, and holds {{count}} accounts.',
    },
    fr: {
      one: 'Cette sauvegarde s’ouvre et contient {{count}} compte.',
      other: 'Cette sauvegarde s’ouvre et contient {{count}} comptes.',
    },
  },
  madeOn: { en: 'It was made on {{date}}.', fr: 'Elle date du {{date}}.' },
  complete: {
    en: 'Every account in your list is in it.',
    fr: 'Tous les comptes de votre liste y sont.',
  },
  lacks: {
    en: {
      one: 'It lacks {{count}} account of your list. Make a new backup.',
      other: 'It lacks {{count}} accounts of your list. Make a new backup.',
    },
    fr: {
      one: 'Il y manque {{count}} compte de votre liste. Faites une nouvelle sauvegarde.',
      other: 'Il y manque {{count}} comptes de votre liste. Faites une nouvelle sauvegarde.',
    },
  },
  fileHint: { en: 'A Tumbler backup.', fr: 'Une sauvegarde Tumbler.' },
  orRecovery: {
    en: 'The one that the backup was made with, or your recovery code.',
    fr: 'Celle avec laquelle la sauvegarde a été faite, ou votre code de récupération.',
  },
});

export const backupFormErrors = defineErrors('backup_form', {
  no_file: {
    en: 'Choose the backup file first.',
    fr: 'Choisissez d’abord le fichier de sauvegarde.',
  },
});
