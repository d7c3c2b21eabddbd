import { defineTexts } from '../../i18n/app-catalog.ts';

export const appTexts = defineTexts({
  failed: {
    en: 'Tumbler cannot go on',
    fr: 'Tumbler ne peut pas continuer',
    de: 'Tumbler kann nicht fortfahren',
    es: 'Tumbler no puede continuar',
  },
  crashed: {
    en: 'Tumbler ran into a fault of its own. Your accounts were not touched. Reload the page to go on.',
    fr: 'Tumbler a rencontré une erreur interne. Vos comptes n’ont pas été touchés. Rechargez la page pour continuer.',
    de: 'Interner Fehler in Tumbler. Deine Konten sind unverändert. Lade die Seite neu.',
    es: 'Tumbler tuvo un fallo interno. Tus cuentas están intactas. Recarga la página.',
  },
  rescue: {
    en: 'Keep a copy of your vault, still encrypted. If it is sound, “Restore” in an up-to-date Tumbler opens it with your passphrase.',
    fr: 'Gardez une copie de votre coffre, toujours chiffré. S’il est intact, « Restaurer » dans un Tumbler à jour l’ouvre avec votre phrase secrète.',
    de: 'Speichere eine verschlüsselte Kopie deines Tresors. Ist sie intakt, öffnet „Wiederherstellen“ sie in einem aktuellen Tumbler mit deiner Passphrase.',
    es: 'Guarda una copia cifrada de tu bóveda. Si está intacta, «Restaurar» la abre en un Tumbler actualizado con tu frase de contraseña.',
  },
  reload: { en: 'Reload', fr: 'Recharger', de: 'Neu laden', es: 'Recargar' },
  updateReady: {
    en: 'A new version is ready. Switching to it locks the vault.',
    fr: 'Une nouvelle version est prête. L’installer verrouille le coffre.',
    de: 'Eine neue Version ist bereit. Der Wechsel sperrt den Tresor.',
    es: 'Hay una versión nueva. Actualizar bloquea la bóveda.',
  },
  update: { en: 'Update', fr: 'Mettre à jour', de: 'Aktualisieren', es: 'Actualizar' },
});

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
