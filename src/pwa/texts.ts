import { defineTexts } from '../i18n/app-catalog.ts';

/** Written into the page and the manifest at build time, since they are read before the app runs. */
export const shellTexts = defineTexts({
  description: {
    en: 'Two-factor codes, encrypted on your device and ready offline.',
    fr: 'Vos codes de double authentification, chiffrés sur votre appareil et prêts hors ligne.',
    de: 'Zwei-Faktor-Codes, auf deinem Gerät verschlüsselt und offline bereit.',
    es: 'Códigos de dos factores, cifrados en tu dispositivo y listos sin conexión.',
  },
  needsJavaScript: {
    en: 'Tumbler makes your codes on this device, and needs JavaScript to do so. Allow JavaScript for this site, then reload the page.',
    fr: 'Tumbler calcule vos codes sur cet appareil et a besoin de JavaScript pour cela. Autorisez JavaScript pour ce site, puis rechargez la page.',
    de: 'Tumbler erzeugt deine Codes auf diesem Gerät und braucht dafür JavaScript. Erlaube JavaScript für diese Website und lade die Seite neu.',
    es: 'Tumbler genera tus códigos en este dispositivo y para ello necesita JavaScript. Permite JavaScript en este sitio y recarga la página.',
  },
  couldNotStart: {
    en: 'Tumbler could not start. Reload the page. If that does not help, this browser is probably too old: update it. Do not clear this site’s data, which holds your accounts.',
    fr: 'Tumbler n’a pas pu démarrer. Rechargez la page. Si cela ne suffit pas, ce navigateur est sans doute trop ancien : mettez-le à jour. N’effacez pas les données de ce site, qui contiennent vos comptes.',
    de: 'Tumbler konnte nicht starten. Lade die Seite neu. Hilft das nicht, ist dieser Browser wohl zu alt: Aktualisiere ihn. Lösche nicht die Daten dieser Website, denn sie enthalten deine Konten.',
    es: 'Tumbler no pudo iniciarse. Recarga la página. Si no basta, puede que el navegador sea muy antiguo: actualízalo. No borres los datos de este sitio: contienen tus cuentas.',
  },
});
