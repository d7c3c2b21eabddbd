import { defineTexts } from '../../i18n/app-catalog.ts';

export const restoreTexts = defineTexts({
  title: {
    en: 'Restore your accounts',
    fr: 'Restaurer vos comptes',
    de: 'Konten wiederherstellen',
    es: 'Restaura tus cuentas',
  },
  lead: {
    en: 'The passphrase that opens the backup will unlock this vault too.',
    fr: 'La phrase secrète qui ouvre la sauvegarde déverrouillera aussi ce coffre.',
    de: 'Die Passphrase der Sicherung entsperrt dann auch diesen Tresor.',
    es: 'La frase de contraseña que abre la copia de seguridad también desbloqueará esta bóveda.',
  },
  restore: { en: 'Restore', fr: 'Restaurer', de: 'Wiederherstellen', es: 'Restaurar' },
  back: { en: 'Back', fr: 'Retour', de: 'Zurück', es: 'Atrás' },
  newPassphrase: {
    en: 'Choose a new passphrase',
    fr: 'Choisissez une nouvelle phrase secrète',
    de: 'Wähle eine neue Passphrase',
    es: 'Elige una nueva frase de contraseña',
  },
  codeWorked: {
    en: 'The recovery code worked. You will get a new one next.',
    fr: 'Le code de récupération a fonctionné. Vous en recevrez ensuite un nouveau.',
    de: 'Der Wiederherstellungscode hat funktioniert. Gleich bekommst du einen neuen.',
    es: 'El código de recuperación funcionó. A continuación recibirás uno nuevo.',
  },
  restored: {
    en: { one: '{{count}} account restored', other: '{{count}} accounts restored' },
    fr: { one: '{{count}} compte restauré', other: '{{count}} comptes restaurés' },
    de: { one: '{{count}} Konto wiederhergestellt', other: '{{count}} Konten wiederhergestellt' },
    es: { one: '{{count}} cuenta restaurada', other: '{{count}} cuentas restauradas' },
  },
});
