import { defineErrors } from '../../i18n/app-catalog.ts';

export const extensionErrors = defineErrors('extension', {
  locked_entry: {
    en: 'This entry is damaged, or encrypted with another password. Unlock it in the extension and export again.',
    fr: 'Cette entrée est endommagée, ou chiffrée avec un autre mot de passe. Déverrouillez-la dans l’extension et exportez de nouveau.',
    de: 'Dieser Eintrag ist beschädigt oder mit einem anderen Passwort verschlüsselt. Entsperre ihn in der Erweiterung und exportiere erneut.',
    es: 'Esta entrada está dañada o cifrada con otra contraseña. Desbloquéala en la extensión y exporta de nuevo.',
  },
});
