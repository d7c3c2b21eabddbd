import { defineTexts } from '../../i18n/app-catalog.ts';

export const importTexts = defineTexts({
  encrypted: {
    en: 'Encrypted file',
    fr: 'Fichier chiffré',
    de: 'Verschlüsselte Datei',
    es: 'Archivo cifrado',
  },
  password: { en: 'Password', fr: 'Mot de passe', de: 'Passwort', es: 'Contraseña' },
  passwordHint: {
    en: 'Some files take a minute or more to open on a phone.',
    fr: 'Sur un téléphone, certains fichiers mettent une minute ou plus à s’ouvrir.',
    de: 'Auf dem Handy kann das Öffnen eine Minute oder länger dauern.',
    es: 'Algunos archivos tardan un minuto o más en abrirse en un teléfono.',
  },
  open: { en: 'Open', fr: 'Ouvrir', de: 'Öffnen', es: 'Abrir' },
  preview: {
    en: 'Review the accounts',
    fr: 'Vérifier les comptes',
    de: 'Konten prüfen',
    es: 'Revisa las cuentas',
  },
  fresh: {
    en: 'New ({{total}})',
    fr: 'Nouveaux ({{total}})',
    de: 'Neu ({{total}})',
    es: 'Nuevas ({{total}})',
  },
  updates: {
    en: 'To update or bring back ({{total}})',
    fr: 'À mettre à jour ou rétablir ({{total}})',
    de: 'Zu aktualisieren oder zurückzuholen ({{total}})',
    es: 'Para actualizar o recuperar ({{total}})',
  },
  pinless: {
    en: 'Waiting for a PIN ({{total}})',
    fr: 'En attente d’un code PIN ({{total}})',
    de: 'PIN fehlt noch ({{total}})',
    es: 'A la espera de un PIN ({{total}})',
  },
  trashed: {
    en: 'Deleted ones, for the trash ({{total}})',
    fr: 'Supprimés, pour la corbeille ({{total}})',
    de: 'Gelöschte, für den Papierkorb ({{total}})',
    es: 'Eliminadas, para la papelera ({{total}})',
  },
  duplicates: {
    en: 'Duplicates ({{total}})',
    fr: 'Doublons ({{total}})',
    de: 'Duplikate ({{total}})',
    es: 'Duplicadas ({{total}})',
  },
  skipped: {
    en: 'Skipped ({{total}})',
    fr: 'Ignorés ({{total}})',
    de: 'Übersprungen ({{total}})',
    es: 'Omitidas ({{total}})',
  },
  enterPin: { en: 'Enter PIN', fr: 'Saisir le code PIN', de: 'PIN eingeben', es: 'Introducir PIN' },
  selectAll: { en: 'Select all', fr: 'Tout cocher', de: 'Alle auswählen', es: 'Marcar todas' },
  selectNone: {
    en: 'Select none',
    fr: 'Tout décocher',
    de: 'Keine auswählen',
    es: 'Desmarcar todas',
  },
  import: {
    en: { one: 'Import {{count}} account', other: 'Import {{count}} accounts' },
    fr: { one: 'Importer {{count}} compte', other: 'Importer {{count}} comptes' },
    de: { one: '{{count}} Konto importieren', other: '{{count}} Konten importieren' },
    es: { one: 'Importar {{count}} cuenta', other: 'Importar {{count}} cuentas' },
  },
  imported: {
    en: { one: '{{count}} account imported', other: '{{count}} accounts imported' },
    fr: { one: '{{count}} compte importé', other: '{{count}} comptes importés' },
    de: { one: '{{count}} Konto importiert', other: '{{count}} Konten importiert' },
    es: { one: '{{count}} cuenta importada', other: '{{count}} cuentas importadas' },
  },
  keepOldApp: {
    en: 'Keep the other app until you have signed in with these codes. Then delete any unencrypted export.',
    fr: 'Gardez l’autre application tant que ces codes n’ont pas servi à vous connecter. Supprimez ensuite tout export non chiffré.',
    de: 'Behalte die andere App, bis du dich mit diesen Codes angemeldet hast. Lösche dann alle unverschlüsselten Exporte.',
    es: 'Conserva la otra app hasta haber iniciado sesión con estos códigos. Luego elimina toda exportación sin cifrar.',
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
    de: {
      one: 'Dieser Export hat {{total}} QR-Codes. Es fehlt noch Teil {{parts}}.',
      other: 'Dieser Export hat {{total}} QR-Codes. Es fehlen noch die Teile {{parts}}.',
    },
    es: {
      one: 'Esta exportación tiene {{total}} códigos QR. Falta la parte {{parts}}.',
      other: 'Esta exportación tiene {{total}} códigos QR. Faltan las partes {{parts}}.',
    },
  },
  continueWith: {
    en: { one: 'Continue with {{count}} account', other: 'Continue with {{count}} accounts' },
    fr: { one: 'Continuer avec {{count}} compte', other: 'Continuer avec {{count}} comptes' },
    de: { one: 'Weiter mit {{count}} Konto', other: 'Weiter mit {{count}} Konten' },
    es: { one: 'Continuar con {{count}} cuenta', other: 'Continuar con {{count}} cuentas' },
  },
});
