import { defineTexts } from '../../i18n/app-catalog.ts';

export const iconTexts = defineTexts({
  change: { en: 'Change icon', fr: 'Changer l’icône', de: 'Symbol ändern', es: 'Cambiar icono' },
  title: { en: 'Icon', fr: 'Icône', de: 'Symbol', es: 'Icono' },
  search: {
    en: 'Find a service',
    fr: 'Chercher un service',
    de: 'Dienst suchen',
    es: 'Buscar un servicio',
  },
  automatic: { en: 'Automatic', fr: 'Automatique', de: 'Automatisch', es: 'Automático' },
  initials: { en: 'Initials', fr: 'Initiales', de: 'Initialen', es: 'Iniciales' },
  ownPicture: {
    en: 'Use a picture of your own. It stays in your vault.',
    fr: 'Utilisez votre propre image. Elle reste dans votre coffre.',
    de: 'Verwende ein eigenes Bild. Es bleibt in deinem Tresor.',
    es: 'Usa una imagen tuya. Se queda en tu bóveda.',
  },
  noMatch: {
    en: 'No icon has this name.',
    fr: 'Aucune icône ne porte ce nom.',
    de: 'Kein Symbol hat diesen Namen.',
    es: 'Ningún icono tiene este nombre.',
  },
  unavailable: {
    en: 'The services’ icons could not be loaded. Reload the page while online.',
    fr: 'Les icônes des services n’ont pas pu être chargées. Rechargez la page une fois en ligne.',
    de: 'Die Symbole der Dienste konnten nicht geladen werden. Lade die Seite neu, sobald du online bist.',
    es: 'No se pudieron cargar los iconos de los servicios. Recarga la página cuando tengas conexión.',
  },
});
