import { defineTexts } from '../../i18n/app-catalog.ts';

export const exportSheetTexts = defineTexts({
  title: {
    en: 'Export accounts',
    fr: 'Exporter les comptes',
    de: 'Konten exportieren',
    es: 'Exportar cuentas',
  },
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
    de: {
      one: 'Übertrage dein Konto in eine andere App oder auf Papier. Der Papierkorb bleibt hier.',
      other:
        'Übertrage deine {{count}} Konten in eine andere App oder auf Papier. Der Papierkorb bleibt hier.',
    },
    es: {
      one: 'Lleva tu cuenta a otra app o al papel. La papelera no se incluye.',
      other: 'Lleva tus {{count}} cuentas a otra app o al papel. La papelera no se incluye.',
    },
  },
  nothing: {
    en: 'There are no accounts to export yet.',
    fr: 'Il n’y a pas encore de compte à exporter.',
    de: 'Noch keine Konten zum Exportieren.',
    es: 'Aún no hay cuentas que exportar.',
  },
  aegis: {
    en: 'Encrypted Aegis file',
    fr: 'Fichier Aegis chiffré',
    de: 'Verschlüsselte Aegis-Datei',
    es: 'Archivo de Aegis cifrado',
  },
  links: { en: 'List of links', fr: 'Liste de liens', de: 'Linkliste', es: 'Lista de enlaces' },
  google: {
    en: 'Google Authenticator QR codes',
    fr: 'Codes QR Google Authenticator',
    de: 'QR-Codes für Google Authenticator',
    es: 'Códigos QR de Google Authenticator',
  },
  paper: {
    en: 'Printable sheet',
    fr: 'Feuille à imprimer',
    de: 'Blatt zum Drucken',
    es: 'Hoja para imprimir',
  },
  unencrypted: {
    en: 'This is not encrypted. Anyone who gets or photographs it can make your codes for good. Destroy it when you no longer need it.',
    fr: 'Ce n’est pas chiffré. Quiconque l’obtient ou le photographie peut produire vos codes pour toujours. Détruisez-le dès que vous n’en avez plus besoin.',
    de: 'Dieser Export ist unverschlüsselt. Wer ihn bekommt oder fotografiert, kann dauerhaft deine Codes erzeugen. Vernichte ihn, wenn du ihn nicht mehr brauchst.',
    es: 'Esto no está cifrado. Quien lo obtenga o fotografíe podrá generar tus códigos para siempre. Destrúyelo cuando ya no lo necesites.',
  },
  continue: { en: 'Continue', fr: 'Continuer', de: 'Weiter', es: 'Continuar' },
  filePassword: {
    en: 'Password for the file',
    fr: 'Mot de passe du fichier',
    de: 'Passwort für die Datei',
    es: 'Contraseña del archivo',
  },
  confirmPassword: {
    en: 'Confirm password',
    fr: 'Confirmer le mot de passe',
    de: 'Passwort bestätigen',
    es: 'Confirmar contraseña',
  },
  encrypt: { en: 'Encrypt', fr: 'Chiffrer', de: 'Verschlüsseln', es: 'Cifrar' },
  losses: {
    en: 'Not carried in full ({{total}})',
    fr: 'Non repris en entier ({{total}})',
    de: 'Nicht vollständig übertragen ({{total}})',
    es: 'No se exportan por completo ({{total}})',
  },
  googleLead: {
    en: 'In Google Authenticator, choose Transfer accounts › Import, and scan each code.',
    fr: 'Dans Google Authenticator, choisissez Transférer des comptes › Importer, puis scannez chaque code.',
    de: 'Wähle in Google Authenticator Konten übertragen › Importieren und scanne jeden Code.',
    es: 'En Google Authenticator, elige Transferir cuentas › Importar y escanea cada código.',
  },
  part: {
    en: 'QR code {{number}} of {{total}}',
    fr: 'Code QR {{number}} sur {{total}}',
    de: 'QR-Code {{number}} von {{total}}',
    es: 'Código QR {{number}} de {{total}}',
  },
  previous: { en: 'Previous', fr: 'Précédent', de: 'Zurück', es: 'Anterior' },
  next: { en: 'Next', fr: 'Suivant', de: 'Weiter', es: 'Siguiente' },
  paperTitle: {
    en: 'Two-factor setup keys',
    fr: 'Clés de double authentification',
    de: 'Zwei-Faktor-Einrichtungsschlüssel',
    es: 'Claves de configuración de dos pasos',
  },
  paperLead: {
    en: 'Anyone with this sheet can make your codes. Keep it locked away. Printed from Tumbler on {{date}}.',
    fr: 'Quiconque a cette feuille peut produire vos codes. Gardez-la sous clé. Imprimée depuis Tumbler le {{date}}.',
    de: 'Wer dieses Blatt hat, kann deine Codes erzeugen. Schließe es weg. Gedruckt mit Tumbler am {{date}}.',
    es: 'Quien tenga esta hoja puede generar tus códigos. Guárdala bajo llave. Impresa desde Tumbler el {{date}}.',
  },
});
