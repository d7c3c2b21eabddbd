import { defineTexts } from '../../i18n/app-catalog.ts';

export const capabilityTexts = defineTexts({
  'secure-context': {
    en: 'This page is not served over HTTPS, so the browser allows it neither encryption nor the camera. Open it at an https:// address, or on localhost.',
    fr: 'Cette page n’est pas servie en HTTPS : le navigateur ne lui accorde ni chiffrement ni caméra. Ouvrez-la à une adresse https:// ou sur localhost.',
    de: 'Ohne HTTPS erlaubt der Browser weder Verschlüsselung noch Kamera. Öffne die Seite über https:// oder localhost.',
    es: 'Sin HTTPS, el navegador no permite el cifrado ni la cámara. Abre la página con https:// o en localhost.',
  },
  webcrypto: {
    en: 'This browser lacks WebCrypto, which encrypts your accounts. Update it, or use another browser.',
    fr: 'Ce navigateur n’a pas WebCrypto, qui chiffre vos comptes. Mettez-le à jour ou utilisez-en un autre.',
    de: 'Diesem Browser fehlt WebCrypto, das deine Konten verschlüsselt. Aktualisiere ihn oder nutze einen anderen.',
    es: 'Este navegador no tiene WebCrypto, que cifra tus cuentas. Actualízalo o usa otro.',
  },
  indexeddb: {
    en: 'This browser does not let Tumbler store data (IndexedDB). Allow site data, exempt this site from Lockdown Mode, or use another browser.',
    fr: 'Ce navigateur ne laisse pas Tumbler stocker de données (IndexedDB). Autorisez les données de site, excluez ce site du mode Isolement ou changez de navigateur.',
    de: 'Dieser Browser lässt Tumbler nichts speichern (IndexedDB). Erlaube Websitedaten, nimm die Seite vom Blockierungsmodus aus oder nutze einen anderen.',
    es: 'Este navegador no deja a Tumbler guardar datos (IndexedDB). Permite los datos del sitio, exclúyelo del modo de aislamiento o usa otro navegador.',
  },
  'web-locks': {
    en: 'This browser lacks Web Locks, which keep tabs from overwriting each other. Update it, exempt this site from Lockdown Mode, or use another browser.',
    fr: 'Ce navigateur n’a pas Web Locks, qui évite que les onglets s’écrasent. Mettez-le à jour, excluez ce site du mode Isolement ou changez de navigateur.',
    de: 'Diesem Browser fehlen Web Locks, ohne die Tabs einander überschreiben. Aktualisiere ihn, nimm die Seite vom Blockierungsmodus aus oder nutze einen anderen.',
    es: 'Este navegador no tiene Web Locks, que evitan que las pestañas se sobrescriban. Actualízalo, excluye el sitio del modo de aislamiento o usa otro navegador.',
  },
  worker: {
    en: 'This browser lacks Web Workers, which Tumbler needs to check your passphrase. Update it, or use another browser.',
    fr: 'Ce navigateur n’a pas les Web Workers, nécessaires pour vérifier votre phrase secrète. Mettez-le à jour ou utilisez-en un autre.',
    de: 'Diesem Browser fehlen Web Worker zum Prüfen deiner Passphrase. Aktualisiere ihn oder nutze einen anderen.',
    es: 'Este navegador no tiene Web Workers para comprobar tu frase de contraseña. Actualízalo o usa otro.',
  },
  dialog: {
    en: 'This browser is too old to show Tumbler’s dialogs. Update it, or use another browser.',
    fr: 'Ce navigateur est trop ancien pour afficher les fenêtres de Tumbler. Mettez-le à jour ou utilisez-en un autre.',
    de: 'Dieser Browser ist zu alt für Tumblers Dialoge. Aktualisiere ihn oder nutze einen anderen.',
    es: 'Este navegador es demasiado antiguo para los diálogos de Tumbler. Actualízalo o usa otro.',
  },
});
