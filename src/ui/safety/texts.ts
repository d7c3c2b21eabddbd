import { defineTexts } from '../../i18n/app-catalog.ts';

export const safetyTexts = defineTexts({
  title: {
    en: 'Backup and safety',
    fr: 'Sauvegarde et sûreté',
    de: 'Sicherung und Schutz',
    es: 'Copias y protección',
  },
  unprotected: {
    en: {
      one: '{{count}} account is in no backup yet',
      other: '{{count}} accounts are in no backup yet',
    },
    fr: {
      one: '{{count}} compte n’est dans aucune sauvegarde',
      other: '{{count}} comptes ne sont dans aucune sauvegarde',
    },
    de: {
      one: '{{count}} Konto ist noch nicht gesichert',
      other: '{{count}} Konten sind noch nicht gesichert',
    },
    es: {
      one: '{{count}} cuenta aún sin copia de seguridad',
      other: '{{count}} cuentas aún sin copia de seguridad',
    },
  },
  allProtected: {
    en: 'Every account is in a backup',
    fr: 'Chaque compte est dans une sauvegarde',
    de: 'Alle Konten sind gesichert',
    es: 'Todas las cuentas tienen copia de seguridad',
  },
  nothingToProtect: {
    en: 'No accounts to back up yet',
    fr: 'Aucun compte à sauvegarder pour l’instant',
    de: 'Noch keine Konten zu sichern',
    es: 'Aún no hay cuentas que copiar',
  },
  lastBackup: {
    en: 'Last backup: {{date}}',
    fr: 'Dernière sauvegarde : {{date}}',
    de: 'Letzte Sicherung: {{date}}',
    es: 'Última copia: {{date}}',
  },
  neverBackedUp: {
    en: 'No backup has been made. Only a copy outside this browser outlives a lost or reset device.',
    fr: 'Aucune sauvegarde n’a été faite. Seule une copie hors de ce navigateur survit à un appareil perdu ou réinitialisé.',
    de: 'Es gibt noch keine Sicherung. Nur eine Kopie außerhalb dieses Browsers übersteht Verlust oder Zurücksetzen des Geräts.',
    es: 'Aún no hay copia de seguridad. Solo una copia fuera de este navegador sobrevive si pierdes o restableces el dispositivo.',
  },
  backUp: { en: 'Back up', fr: 'Sauvegarder', de: 'Sichern', es: 'Hacer copia' },
  hasRecovery: {
    en: 'You have a recovery code',
    fr: 'Vous avez un code de récupération',
    de: 'Du hast einen Wiederherstellungscode',
    es: 'Tienes un código de recuperación',
  },
  noRecovery: {
    en: 'You have no recovery code',
    fr: 'Vous n’avez pas de code de récupération',
    de: 'Du hast keinen Wiederherstellungscode',
    es: 'No tienes código de recuperación',
  },
  recoveryDetail: {
    en: 'It opens the vault, and backups made after it, if you forget your passphrase.',
    fr: 'Il ouvre le coffre, et les sauvegardes faites après lui, si vous oubliez votre phrase secrète.',
    de: 'Er öffnet den Tresor und später erstellte Sicherungen, falls du deine Passphrase vergisst.',
    es: 'Abre la bóveda y las copias posteriores a él si olvidas tu frase de contraseña.',
  },
  createRecovery: {
    en: 'Create a recovery code',
    fr: 'Créer un code de récupération',
    de: 'Wiederherstellungscode erstellen',
    es: 'Crear código de recuperación',
  },
  replaceRecovery: {
    en: 'Replace the recovery code',
    fr: 'Remplacer le code de récupération',
    de: 'Wiederherstellungscode ersetzen',
    es: 'Cambiar código de recuperación',
  },
  persistent: {
    en: 'Storage is persistent',
    fr: 'Le stockage est persistant',
    de: 'Der Speicher ist dauerhaft',
    es: 'El almacenamiento es persistente',
  },
  persistentDetail: {
    en: 'The browser will not erase the vault by itself.',
    fr: 'Le navigateur n’effacera pas le coffre de lui-même.',
    de: 'Der Browser löscht den Tresor nicht von selbst.',
    es: 'El navegador no borrará la bóveda por sí solo.',
  },
  notPersistent: {
    en: 'Storage is not persistent',
    fr: 'Le stockage n’est pas persistant',
    de: 'Der Speicher ist nicht dauerhaft',
    es: 'El almacenamiento no es persistente',
  },
  notPersistentDetail: {
    en: 'The browser may erase the vault when space runs low, or when a private window closes.',
    fr: 'Le navigateur peut effacer le coffre si l’espace manque, ou à la fermeture d’une fenêtre privée.',
    de: 'Der Browser kann den Tresor löschen, wenn der Platz knapp oder ein privates Fenster geschlossen wird.',
    es: 'El navegador puede borrar la bóveda si falta espacio o al cerrar una ventana privada.',
  },
  persistenceRefused: {
    en: 'The browser said no. It usually agrees once the app is installed. Until then, keep a backup.',
    fr: 'Le navigateur a refusé. Il accepte en général une fois l’application installée. D’ici là, gardez une sauvegarde.',
    de: 'Der Browser hat abgelehnt. Meist stimmt er zu, sobald die App installiert ist. Bewahre bis dahin eine Sicherung auf.',
    es: 'El navegador se negó. Suele aceptar una vez instalada la app. Hasta entonces, guarda una copia de seguridad.',
  },
  askPersistence: {
    en: 'Ask the browser to keep it',
    fr: 'Demander au navigateur de le garder',
    de: 'Dauerhaften Speicher anfordern',
    es: 'Pedir al navegador que la conserve',
  },
  installed: {
    en: 'The app is installed',
    fr: 'L’application est installée',
    de: 'Die App ist installiert',
    es: 'La app está instalada',
  },
  notInstalled: {
    en: 'Running in a browser tab, not installed',
    fr: 'Ouvert dans un onglet, non installé',
    de: 'Läuft im Browser-Tab, nicht installiert',
    es: 'Abierta en una pestaña, sin instalar',
  },
  installedDetail: {
    en: 'Browsers take better care of an installed app’s storage.',
    fr: 'Les navigateurs protègent mieux le stockage d’une application installée.',
    de: 'Browser schützen den Speicher einer installierten App besser.',
    es: 'Los navegadores protegen mejor los datos de una app instalada.',
  },
  review: { en: 'Review', fr: 'Voir', de: 'Ansehen', es: 'Revisar' },
});
