import { defineErrors } from '../../i18n/app-catalog.ts';

export const bitwardenErrors = defineErrors('bitwarden', {
  account_restricted: {
    en: 'This Bitwarden export is “account restricted”: only Bitwarden can open it. Export again and choose “Password protected”.',
    fr: 'Cet export Bitwarden est restreint au compte : seul Bitwarden peut l’ouvrir. Exportez de nouveau en choisissant la protection par mot de passe.',
  },
});
