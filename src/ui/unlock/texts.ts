import { defineTexts } from '../../i18n/app-catalog.ts';

export const unlockTexts = defineTexts({
  title: {
    en: 'Tumbler is locked',
    fr: 'Tumbler est verrouillé',
    de: 'Tumbler ist gesperrt',
    es: 'Tumbler está bloqueado',
  },
  forgot: {
    en: 'Forgot passphrase?',
    fr: 'Phrase secrète oubliée ?',
    de: 'Passphrase vergessen?',
    es: '¿Olvidaste la frase?',
  },
  unlock: { en: 'Unlock', fr: 'Déverrouiller', de: 'Entsperren', es: 'Desbloquear' },
});
