import { defineTexts } from '../../i18n/app-catalog.ts';

export const helpTexts = defineTexts({
  title: {
    en: 'Moving from another app?',
    fr: 'Vous venez d’une autre application ?',
    de: 'Du kommst von einer anderen App?',
    es: '¿Vienes de otra app?',
  },
  lead: {
    en: 'Export there, then choose the file here: Tumbler works out the format. Menus vary between versions.',
    fr: 'Exportez là-bas, puis choisissez le fichier ici : Tumbler en reconnaît le format. Les menus varient selon les versions.',
    de: 'Exportiere dort und wähle hier die Datei: Tumbler erkennt das Format. Die Menüs variieren je nach Version.',
    es: 'Exporta allí y elige aquí el archivo: Tumbler detecta el formato. Los menús varían según la versión.',
  },
  google: {
    en: 'Menu › Transfer accounts › Export. Scan each QR code, in any order.',
    fr: 'Menu › Transférer des comptes › Exporter. Scannez chaque code QR, dans n’importe quel ordre.',
    de: 'Menü › Konten übertragen › Exportieren. Scanne alle QR-Codes in beliebiger Reihenfolge.',
    es: 'Menú › Transferir cuentas › Exportar. Escanea cada código QR, en cualquier orden.',
  },
  noExport: {
    en: 'It has no export. In each service’s security settings, set up an authenticator app again and scan the new QR code. Keep the old app until you are done.',
    fr: 'Aucun export possible. Dans les réglages de sécurité de chaque service, reconfigurez l’application d’authentification et scannez le nouveau code QR. Gardez l’ancienne application jusqu’à la fin.',
    de: 'Es gibt keinen Export. Richte in den Sicherheitseinstellungen jedes Dienstes erneut eine Authenticator-App ein und scanne den neuen QR-Code. Behalte die alte App, bis du fertig bist.',
    es: 'No permite exportar. En los ajustes de seguridad de cada servicio, vuelve a configurar una app de autenticación y escanea el nuevo código QR. Conserva la app anterior hasta terminar.',
  },
  aegis: {
    en: 'Settings › Import & Export › Export, as Aegis JSON.',
    fr: 'Paramètres › Importer et exporter › Exporter, au format JSON Aegis.',
    de: 'Einstellungen › Import & Export › Exportieren, als Aegis-JSON.',
    es: 'Ajustes › Importar y exportar › Exportar, como JSON de Aegis.',
  },
  twoFas: {
    en: 'Settings › 2FAS Backup › Export.',
    fr: 'Paramètres › Sauvegarde 2FAS › Exporter.',
    de: 'Einstellungen › 2FAS-Sicherung › Exportieren.',
    es: 'Ajustes › Copia de seguridad de 2FAS › Exportar.',
  },
  ente: {
    en: 'Menu › Data › Export codes, encrypted or plain text.',
    fr: 'Menu › Données › Exporter les codes, chiffrés ou en texte brut.',
    de: 'Menü › Daten › Codes exportieren, verschlüsselt oder als Klartext.',
    es: 'Menú › Datos › Exportar códigos, cifrados o en texto plano.',
  },
  bitwarden: {
    en: 'Export vault, as JSON or CSV. If encrypted, choose “Password protected”, not “Account restricted”.',
    fr: 'Exporter le coffre, en JSON ou CSV. S’il est chiffré, choisissez la protection par mot de passe, pas la restriction au compte.',
    de: 'Tresor exportieren, als JSON oder CSV. Falls verschlüsselt, wähle „Passwortgeschützt“, nicht „Kontobeschränkt“.',
    es: 'Exportar bóveda, como JSON o CSV. Si la cifras, elige «Protegido con contraseña», no «Cuenta restringida».',
  },
  settingsExport: {
    en: 'In its settings, choose Export.',
    fr: 'Dans ses réglages, choisissez Exporter.',
    de: 'Wähle in den Einstellungen der App Exportieren.',
    es: 'En sus ajustes, elige Exportar.',
  },
  backup: {
    en: 'In its menu, make a backup file. A password is fine; OpenPGP is not.',
    fr: 'Dans son menu, créez un fichier de sauvegarde. Un mot de passe convient, pas OpenPGP.',
    de: 'Erstelle im Menü der App eine Sicherung. Ein Passwort geht, OpenPGP nicht.',
    es: 'En su menú, crea una copia de seguridad. Puede llevar contraseña, pero no OpenPGP.',
  },
  twoFAuth: {
    en: 'Manage › select the accounts › Export.',
    fr: 'Gérer › sélectionnez les comptes › Exporter.',
    de: 'Verwalten › Konten auswählen › Exportieren.',
    es: 'Administrar › selecciona las cuentas › Exportar.',
  },
  raivo: {
    en: 'Settings › Export OTPs to ZIP archive.',
    fr: 'Réglages › Exporter les OTP en archive ZIP.',
    de: 'Einstellungen › OTPs als ZIP-Archiv exportieren.',
    es: 'Ajustes › Exportar OTP a un archivo ZIP.',
  },
  lastPass: {
    en: 'Settings › Transfer accounts › Export accounts to file.',
    fr: 'Paramètres › Transférer des comptes › Exporter vers un fichier.',
    de: 'Einstellungen › Konten übertragen › Konten in Datei exportieren.',
    es: 'Ajustes › Transferir cuentas › Exportar cuentas a un archivo.',
  },
  steam: {
    en: 'Choose the unencrypted .maFile of your desktop authenticator.',
    fr: 'Choisissez le fichier .maFile non chiffré de votre authentificateur de bureau.',
    de: 'Wähle die unverschlüsselte .maFile deines Desktop-Authenticators.',
    es: 'Elige el .maFile sin cifrar de tu autenticador de escritorio.',
  },
  csv: {
    en: 'Export as CSV. Tumbler takes the codes, never passwords or notes. Delete the file afterwards.',
    fr: 'Exportez en CSV. Tumbler prend les codes, jamais les mots de passe ni les notes. Supprimez ensuite le fichier.',
    de: 'Exportiere als CSV. Tumbler übernimmt die Codes, nie Passwörter oder Notizen. Lösche die Datei danach.',
    es: 'Exporta como CSV. Tumbler toma los códigos, nunca contraseñas ni notas. Después, elimina el archivo.',
  },
});
