import { defineTexts } from '../../i18n/app-catalog.ts';

export const installTexts = defineTexts({
  install: { en: 'Install the app', fr: 'Installer l’application' },
  iosWarning: {
    en: 'Install Tumbler first. Safari erases a vault kept in a tab after seven days without use, and the installed app has separate storage.',
    fr: 'Installez d’abord Tumbler. Safari efface un coffre gardé dans un onglet après sept jours sans usage, et l’application installée a un stockage séparé.',
  },
  onIos: {
    en: 'Tap Share, then “Add to Home Screen”, and open Tumbler from there.',
    fr: 'Touchez Partager, puis « Sur l’écran d’accueil », et ouvrez Tumbler depuis là.',
  },
  elsewhere: {
    en: 'In the browser’s menu, choose “Install”, “Add to Home screen” or, in Safari on a Mac, “Add to Dock”. If there is none, bookmark this page: it works offline too.',
    fr: 'Dans le menu du navigateur, choisissez « Installer », « Ajouter à l’écran d’accueil » ou, dans Safari sur Mac, « Ajouter au Dock ». À défaut, mettez cette page en favori : elle marche aussi hors ligne.',
  },
  separateStorage: {
    en: 'On Apple devices the installed app starts empty. Make a backup here, then choose “Restore” there.',
    fr: 'Sur les appareils Apple, l’application installée démarre vide. Faites une sauvegarde ici, puis choisissez « Restaurer » là-bas.',
  },
});
