import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const toolTexts = defineTexts({
  createSecret: {
    en: 'Create a secret',
    fr: 'Créer un secret',
    de: 'Schlüssel erstellen',
    es: 'Crear un secreto',
  },
  createLead: {
    en: 'A new random key, for a service of your own or for a test. It is not kept unless you save it.',
    fr: 'Une nouvelle clé aléatoire, pour votre propre service ou pour un essai. Elle n’est conservée que si vous l’enregistrez.',
    de: 'Ein neuer Zufallsschlüssel für einen eigenen Dienst oder einen Test. Er bleibt nur erhalten, wenn du ihn speicherst.',
    es: 'Una clave aleatoria nueva, para un servicio propio o una prueba. Solo se conserva si la guardas.',
  },
  defaultName: { en: 'test', fr: 'essai', de: 'Test', es: 'prueba' },
  setupKey: {
    en: 'Setup key',
    fr: 'Clé de configuration',
    de: 'Einrichtungsschlüssel',
    es: 'Clave de configuración',
  },
  link: { en: 'Link', fr: 'Lien', de: 'Link', es: 'Enlace' },
  qrCode: {
    en: 'QR code of the link',
    fr: 'Code QR du lien',
    de: 'QR-Code des Links',
    es: 'Código QR del enlace',
  },
  keep: {
    en: 'Save in my vault',
    fr: 'Enregistrer dans mon coffre',
    de: 'In meinem Tresor speichern',
    es: 'Guardar en mi bóveda',
  },
  checkCode: {
    en: 'Check a code',
    fr: 'Vérifier un code',
    de: 'Code prüfen',
    es: 'Comprobar un código',
  },
  checkLead: {
    en: 'Type a code from another device to see whether it is right, and whether that device is in step.',
    fr: 'Saisissez le code d’un autre appareil pour savoir s’il est juste et si cet appareil est synchronisé.',
    de: 'Gib einen Code von einem anderen Gerät ein, um zu sehen, ob er stimmt und das Gerät synchron läuft.',
    es: 'Escribe un código de otro dispositivo para ver si es correcto y si ese dispositivo está sincronizado.',
  },
  noAccounts: {
    en: 'Add an account first.',
    fr: 'Ajoutez d’abord un compte.',
    de: 'Füge zuerst ein Konto hinzu.',
    es: 'Añade primero una cuenta.',
  },
  account: { en: 'Account', fr: 'Compte', de: 'Konto', es: 'Cuenta' },
  code: { en: 'Code', fr: 'Code', de: 'Code', es: 'Código' },
  check: { en: 'Check', fr: 'Vérifier', de: 'Prüfen', es: 'Comprobar' },
  right: {
    en: 'Right: this is the current code.',
    fr: 'Juste : c’est le code actuel.',
    de: 'Richtig: Das ist der aktuelle Code.',
    es: 'Correcto: es el código actual.',
  },
  rightNext: {
    en: 'Right: this is the next unused code.',
    fr: 'Juste : c’est le prochain code à utiliser.',
    de: 'Richtig: Das ist der nächste unbenutzte Code.',
    es: 'Correcto: es el siguiente código sin usar.',
  },
  early: {
    en: {
      one: 'Right, but {{count}} step early: it is not due yet.',
      other: 'Right, but {{count}} steps early: it is not due yet.',
    },
    fr: {
      one: 'Juste, mais en avance de {{count}} pas : son tour n’est pas venu.',
      other: 'Juste, mais en avance de {{count}} pas : son tour n’est pas venu.',
    },
    de: {
      one: 'Richtig, aber {{count}} Schritt zu früh: Er ist noch nicht dran.',
      other: 'Richtig, aber {{count}} Schritte zu früh: Er ist noch nicht dran.',
    },
    es: {
      one: 'Correcto, pero con {{count}} paso de adelanto: aún no le toca.',
      other: 'Correcto, pero con {{count}} pasos de adelanto: aún no le toca.',
    },
  },
  late: {
    en: {
      one: 'Right, but {{count}} step late: its turn has passed.',
      other: 'Right, but {{count}} steps late: its turn has passed.',
    },
    fr: {
      one: 'Juste, mais en retard de {{count}} pas : son tour est passé.',
      other: 'Juste, mais en retard de {{count}} pas : son tour est passé.',
    },
    de: {
      one: 'Richtig, aber {{count}} Schritt zu spät: Er war schon dran.',
      other: 'Richtig, aber {{count}} Schritte zu spät: Er war schon dran.',
    },
    es: {
      one: 'Correcto, pero con {{count}} paso de retraso: su turno ya pasó.',
      other: 'Correcto, pero con {{count}} pasos de retraso: su turno ya pasó.',
    },
  },
});

export const toolErrors = defineErrors('tools', {
  code_length: {
    en: 'This account’s codes have {{length}} characters. Type the whole code.',
    fr: 'Les codes de ce compte ont {{length}} caractères. Saisissez le code en entier.',
    de: 'Die Codes dieses Kontos haben {{length}} Zeichen. Gib den ganzen Code ein.',
    es: 'Los códigos de esta cuenta tienen {{length}} caracteres. Escribe el código completo.',
  },
  wrong_code: {
    en: 'Wrong: this account gives no such code within {{steps}} steps either way. Check the account, and the other device’s clock.',
    fr: 'Faux : ce compte ne donne pas ce code à {{steps}} pas près. Vérifiez le compte et l’horloge de l’autre appareil.',
    de: 'Falsch: Dieses Konto liefert den Code auch bis zu {{steps}} Schritte davor oder danach nicht. Prüfe das Konto und die Uhr des anderen Geräts.',
    es: 'Incorrecto: esta cuenta no da ese código en un margen de {{steps}} pasos antes o después. Revisa la cuenta y el reloj del otro dispositivo.',
  },
});
