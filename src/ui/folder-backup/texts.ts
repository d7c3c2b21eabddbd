import { defineTexts } from '../../i18n/app-catalog.ts';

export const folderTexts = defineTexts({
  off: { en: 'Automatic backups are off', fr: 'Les sauvegardes automatiques sont désactivées' },
  on: {
    en: 'Automatic backups go to {{folder}}',
    fr: 'Les sauvegardes automatiques vont dans {{folder}}',
  },
  blocked: {
    en: 'Automatic backups need access to {{folder}} again',
    fr: 'Les sauvegardes automatiques ont de nouveau besoin d’accéder à {{folder}}',
  },
  failed: {
    en: 'The last backup to {{folder}} failed',
    fr: 'La dernière sauvegarde dans {{folder}} a échoué',
  },
  detail: {
    en: 'A folder gets a new backup after each change, under your vault’s passphrase. The last ten are kept.',
    fr: 'Un dossier reçoit une sauvegarde après chaque changement, sous la phrase secrète du coffre. Les dix dernières sont gardées.',
  },
  failedDetail: {
    en: 'Check that the folder exists and has room, then try again.',
    fr: 'Vérifiez que le dossier existe et qu’il y a de la place, puis réessayez.',
  },
  choose: { en: 'Choose a folder', fr: 'Choisir un dossier' },
  retry: { en: 'Resume backups', fr: 'Reprendre les sauvegardes' },
  stop: { en: 'Stop automatic backups', fr: 'Arrêter les sauvegardes automatiques' },
});
