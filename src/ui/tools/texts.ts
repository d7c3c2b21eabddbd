import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const toolTexts = defineTexts({
  createSecret: { en: 'Create a secret', fr: 'Créer un secret' },
  createLead: {
    en: 'A new random key, for a service of your own or for a test. It is not kept unless you save it.',
    fr: 'Une nouvelle clé aléatoire, pour votre propre service ou pour un essai. Elle n’est conservée que si vous l’enregistrez.',
  },
  defaultName: { en: 'test', fr: 'essai' },
  setupKey: { en: 'Setup key', fr: 'Clé de configuration' },
  link: { en: 'Link', fr: 'Lien' },
  qrCode: { en: 'QR code of the link', fr: 'Code QR du lien' },
  keep: { en: 'Save in my vault', fr: 'Enregistrer dans mon coffre' },
  checkCode: { en: 'Check a code', fr: 'Vérifier un code' },
  checkLead: {
    en: 'Type a code from another device to see whether it is right, and whether that device is in step.',
    fr: 'Saisissez le code d’un autre appareil pour savoir s’il est juste et si cet appareil est synchronisé.',
  },
  noAccounts: { en: 'Add an account first.', fr: 'Ajoutez d’abord un compte.' },
  account: { en: 'Account', fr: 'Compte' },
  code: { en: 'Code', fr: 'Code' },
  check: { en: 'Check', fr: 'Vérifier' },
  right: { en: 'Right: this is the current code.', fr: 'Juste : c’est le code actuel.' },
  rightNext: {
    en: 'Right: this is the next unused code.',
    fr: 'Juste : c’est le prochain code à utiliser.',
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
  },
});

export const toolErrors = defineErrors('tools', {
  code_length: {
    en: 'This account’s codes have {{length}} characters. Type the whole code.',
    fr: 'Les codes de ce compte ont {{length}} caractères. Saisissez le code en entier.',
  },
  wrong_code: {
    en: 'Wrong: this account gives no such code within {{steps}} steps either way. Check the account, and the other device’s clock.',
    fr: 'Faux : ce compte ne donne pas ce code à {{steps}} pas près. Vérifiez le compte et l’horloge de l’autre appareil.',
  },
});
