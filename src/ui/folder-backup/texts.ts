import { defineTexts } from '../../i18n/app-catalog.ts';

export const folderTexts = defineTexts({
  off: {
    en: 'Automatic backups are off',
    fr: 'Les sauvegardes automatiques sont désactivées',
    de: 'Automatische Sicherungen sind aus',
    es: 'Las copias automáticas están desactivadas',
  },
  on: {
    en: 'Automatic backups go to {{folder}}',
    fr: 'Les sauvegardes automatiques vont dans {{folder}}',
    de: 'Automatische Sicherungen landen in {{folder}}',
    es: 'Las copias automáticas se guardan en {{folder}}',
  },
  blocked: {
    en: 'Automatic backups need access to {{folder}} again',
    fr: 'Les sauvegardes automatiques ont de nouveau besoin d’accéder à {{folder}}',
    de: 'Automatische Sicherungen brauchen erneut Zugriff auf {{folder}}',
    es: 'Las copias automáticas necesitan de nuevo acceso a {{folder}}',
  },
  failed: {
    en: 'The last backup to {{folder}} failed',
    fr: 'La dernière sauvegarde dans {{folder}} a échoué',
    de: 'Die letzte Sicherung in {{folder}} ist fehlgeschlagen',
    es: 'Falló la última copia en {{folder}}',
  },
  detail: {
    en: 'A folder gets a new backup after each change, under your vault’s passphrase. The last ten are kept.',
    fr: 'Un dossier reçoit une sauvegarde après chaque changement, sous la phrase secrète du coffre. Les dix dernières sont gardées.',
    de: 'Nach jeder Änderung kommt eine neue Sicherung in einen Ordner, geschützt mit der Passphrase deines Tresors. Die letzten zehn bleiben erhalten.',
    es: 'Tras cada cambio se guarda una copia de seguridad en una carpeta, con la frase de contraseña de tu bóveda. Se conservan las diez últimas.',
  },
  failedDetail: {
    en: 'Check that the folder exists and has room, then try again.',
    fr: 'Vérifiez que le dossier existe et qu’il y a de la place, puis réessayez.',
    de: 'Prüfe, ob der Ordner existiert und Platz hat, und versuche es erneut.',
    es: 'Comprueba que la carpeta existe y tiene espacio, y vuelve a intentarlo.',
  },
  choose: {
    en: 'Choose a folder',
    fr: 'Choisir un dossier',
    de: 'Ordner wählen',
    es: 'Elegir carpeta',
  },
  retry: {
    en: 'Resume backups',
    fr: 'Reprendre les sauvegardes',
    de: 'Sicherungen fortsetzen',
    es: 'Reanudar las copias',
  },
  stop: {
    en: 'Stop automatic backups',
    fr: 'Arrêter les sauvegardes automatiques',
    de: 'Automatische Sicherungen beenden',
    es: 'Detener las copias automáticas',
  },
});
