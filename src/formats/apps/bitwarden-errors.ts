import { defineErrors } from '../../i18n/app-catalog.ts';

export const bitwardenErrors = defineErrors('bitwarden', {
  account_restricted: {
    en: 'This Bitwarden export is “account restricted”: only Bitwarden can open it. Export again and choose “Password protected”.',
    fr: 'Cet export Bitwarden est restreint au compte : seul Bitwarden peut l’ouvrir. Exportez de nouveau en choisissant la protection par mot de passe.',
    de: 'Dieser Bitwarden-Export ist „kontobeschränkt“: Nur Bitwarden kann ihn öffnen. Exportiere erneut und wähle „Passwortgeschützt“.',
    es: 'Esta exportación de Bitwarden está «restringida a la cuenta»: solo Bitwarden puede abrirla. Exporta de nuevo y elige «Protegido con contraseña».',
  },
});
