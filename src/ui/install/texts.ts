import { defineTexts } from '../../i18n/app-catalog.ts';

export const installTexts = defineTexts({
  install: {
    en: 'Install the app',
    fr: 'Installer l’application',
    de: 'App installieren',
    es: 'Instalar la app',
  },
  iosWarning: {
    en: 'Install Tumbler first. Safari erases a vault kept in a tab after seven days without use, and the installed app has separate storage.',
    fr: 'Installez d’abord Tumbler. Safari efface un coffre gardé dans un onglet après sept jours sans usage, et l’application installée a un stockage séparé.',
    de: 'Installiere Tumbler zuerst. Safari löscht einen Tresor im Tab nach sieben Tagen ohne Nutzung, und die installierte App hat einen eigenen Speicher.',
    es: 'Instala Tumbler primero. Safari borra una bóveda guardada en una pestaña tras siete días sin uso, y la app instalada tiene su propio almacenamiento.',
  },
  onIos: {
    en: 'Tap Share, then “Add to Home Screen”, and open Tumbler from there.',
    fr: 'Touchez Partager, puis « Sur l’écran d’accueil », et ouvrez Tumbler depuis là.',
    de: 'Tippe auf „Teilen“, dann auf „Zum Home-Bildschirm“, und öffne Tumbler von dort.',
    es: 'Toca Compartir, luego «Añadir a pantalla de inicio», y abre Tumbler desde allí.',
  },
  elsewhere: {
    en: 'In the browser’s menu, choose “Install”, “Add to Home screen” or, in Safari on a Mac, “Add to Dock”. If there is none, bookmark this page: it works offline too.',
    fr: 'Dans le menu du navigateur, choisissez « Installer », « Ajouter à l’écran d’accueil » ou, dans Safari sur Mac, « Ajouter au Dock ». À défaut, mettez cette page en favori : elle marche aussi hors ligne.',
    de: 'Wähle im Browsermenü „Installieren“, „Zum Startbildschirm hinzufügen“ oder in Safari am Mac „Zum Dock hinzufügen“. Fehlt das, setze ein Lesezeichen: Die Seite funktioniert auch offline.',
    es: 'En el menú del navegador, elige «Instalar», «Añadir a pantalla de inicio» o, en Safari para Mac, «Añadir al Dock». Si no aparece, guarda esta página en marcadores: también funciona sin conexión.',
  },
  separateStorage: {
    en: 'On Apple devices the installed app starts empty. Make a backup here, then choose “Restore” there.',
    fr: 'Sur les appareils Apple, l’application installée démarre vide. Faites une sauvegarde ici, puis choisissez « Restaurer » là-bas.',
    de: 'Auf Apple-Geräten startet die installierte App leer. Erstelle hier eine Sicherung und wähle dort „Wiederherstellen“.',
    es: 'En dispositivos Apple, la app instalada empieza vacía. Haz una copia de seguridad aquí y elige «Restaurar» allí.',
  },
});
