import { defineTexts } from '../../i18n/app-catalog.ts';

export const appTexts = defineTexts({
  failed: { en: 'Tumbler cannot go on', fr: 'Tumbler ne peut pas continuer' },
  crashed: {
    en: 'Tumbler ran into a fault of its own. Your accounts were not touched. Reload the page to go on.',
    fr: 'Tumbler a rencontré une erreur interne. Vos comptes n’ont pas été touchés. Rechargez la page pour continuer.',
  },
  rescue: {
    en: 'Keep a copy of your vault, still encrypted. If it is sound, “Restore” in an up-to-date Tumbler opens it with your passphrase.',
    fr: 'Gardez une copie de votre coffre, toujours chiffré. S’il est intact, « Restaurer » dans un Tumbler à jour l’ouvre avec votre phrase secrète.',
  },
  reload: { en: 'Reload', fr: 'Recharger' },
  updateReady: {
    en: 'A new version is ready. Switching to it locks the vault.',
    fr: 'Une nouvelle version est prête. L’installer verrouille le coffre.',
  },
  update: { en: 'Update', fr: 'Mettre à jour' },
});

export const capabilityTexts = defineTexts({
  'secure-context': {
    en: 'This page is not served over HTTPS, so the browser allows it neither encryption nor the camera. Open it at an https:// address, or on localhost.',
    fr: 'Cette page n’est pas servie en HTTPS : le navigateur ne lui accorde ni chiffrement ni caméra. Ouvrez-la à une adresse https:// ou sur localhost.',
  },
  webcrypto: {
    en: 'This browser lacks WebCrypto, which encrypts your accounts. Update it, or use another browser.',
    fr: 'Ce navigateur n’a pas WebCrypto, qui chiffre vos comptes. Mettez-le à jour ou utilisez-en un autre.',
  },
  indexeddb: {
    en: 'This browser does not let Tumbler store data (IndexedDB). Allow site data, exempt this site from Lockdown Mode, or use another browser.',
    fr: 'Ce navigateur ne laisse pas Tumbler stocker de données (IndexedDB). Autorisez les données de site, excluez ce site du mode Isolement ou changez de navigateur.',
  },
  'web-locks': {
    en: 'This browser lacks Web Locks, which keep tabs from overwriting each other. Update it, exempt this site from Lockdown Mode, or use another browser.',
    fr: 'Ce navigateur n’a pas Web Locks, qui évite que les onglets s’écrasent. Mettez-le à jour, excluez ce site du mode Isolement ou changez de navigateur.',
  },
  worker: {
    en: 'This browser lacks Web Workers, which Tumbler needs to check your passphrase. Update it, or use another browser.',
    fr: 'Ce navigateur n’a pas les Web Workers, nécessaires pour vérifier votre phrase secrète. Mettez-le à jour ou utilisez-en un autre.',
  },
  dialog: {
    en: 'This browser is too old to show Tumbler’s dialogs. Update it, or use another browser.',
    fr: 'Ce navigateur est trop ancien pour afficher les fenêtres de Tumbler. Mettez-le à jour ou utilisez-en un autre.',
  },
});
