import { defineTexts } from '../../i18n/app-catalog.ts';

export const firstRunTexts = defineTexts({
  title: {
    en: 'Welcome to Tumbler',
    fr: 'Bienvenue dans Tumbler',
    de: 'Willkommen bei Tumbler',
    es: 'Bienvenido a Tumbler',
  },
  lead: {
    en: 'Choose a passphrase. It encrypts your two-factor accounts, which stay on this device.',
    fr: 'Choisissez une phrase secrète. Elle chiffre vos comptes à deux facteurs, qui restent sur cet appareil.',
    de: 'Wähle eine Passphrase. Sie verschlüsselt deine 2FA-Konten, die auf diesem Gerät bleiben.',
    es: 'Elige una frase de contraseña. Cifra tus cuentas 2FA, que se quedan en este dispositivo.',
  },
  noReset: {
    en: 'Nobody can reset it for you. Write it down or save it in a password manager.',
    fr: 'Personne ne peut la réinitialiser pour vous. Notez-la ou gardez-la dans un gestionnaire de mots de passe.',
    de: 'Niemand kann sie zurücksetzen. Notiere sie oder speichere sie im Passwortmanager.',
    es: 'Nadie puede restablecerla. Anótala o guárdala en un gestor de contraseñas.',
  },
  haveBackup: {
    en: 'Used Tumbler before?',
    fr: 'Vous avez déjà utilisé Tumbler ?',
    de: 'Tumbler schon genutzt?',
    es: '¿Ya usabas Tumbler?',
  },
  restore: { en: 'Restore', fr: 'Restaurer', de: 'Wiederherstellen', es: 'Restaurar' },
  create: { en: 'Create vault', fr: 'Créer le coffre', de: 'Tresor erstellen', es: 'Crear bóveda' },
});
