import { defineTexts } from '../i18n/app-catalog.ts';

/** Written into the page and the manifest at build time, since they are read before the app runs. */
export const shellTexts = defineTexts({
  description: {
    en: 'Two-factor codes, encrypted on your device and ready offline.',
    fr: 'Vos codes de double authentification, chiffrés sur votre appareil et prêts hors ligne.',
  },
  needsJavaScript: {
    en: 'Tumbler makes your codes on this device, and needs JavaScript to do so. Allow JavaScript for this site, then reload the page.',
    fr: 'Tumbler calcule vos codes sur cet appareil et a besoin de JavaScript pour cela. Autorisez JavaScript pour ce site, puis rechargez la page.',
  },
  couldNotStart: {
    en: 'Tumbler could not start. Reload the page. If that does not help, this browser is probably too old: update it. Do not clear this site’s data, which holds your accounts.',
    fr: 'Tumbler n’a pas pu démarrer. Rechargez la page. Si cela ne suffit pas, ce navigateur est sans doute trop ancien : mettez-le à jour. N’effacez pas les données de ce site, qui contiennent vos comptes.',
  },
});
