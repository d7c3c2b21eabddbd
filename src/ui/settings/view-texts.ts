import { defineTexts } from '../../i18n/app-catalog.ts';

export const viewTexts = defineTexts({
  theme: { en: 'Theme', fr: 'Thème', de: 'Design', es: 'Tema' },
  system: {
    en: 'Same as the system',
    fr: 'Celui du système',
    de: 'Wie das System',
    es: 'Igual que el sistema',
  },
  light: { en: 'Light', fr: 'Clair', de: 'Hell', es: 'Claro' },
  dark: { en: 'Dark', fr: 'Sombre', de: 'Dunkel', es: 'Oscuro' },
  black: { en: 'Black', fr: 'Noir', de: 'Schwarz', es: 'Negro' },
  order: { en: 'Order', fr: 'Ordre', de: 'Reihenfolge', es: 'Orden' },
  name: { en: 'By name', fr: 'Par nom', de: 'Nach Name', es: 'Por nombre' },
  use: {
    en: 'Most used first',
    fr: 'Les plus utilisés d’abord',
    de: 'Meistgenutzte zuerst',
    es: 'Las más usadas primero',
  },
  hand: { en: 'By hand', fr: 'Manuel', de: 'Von Hand', es: 'Manual' },
  hideCodes: {
    en: 'Hide codes until tapped',
    fr: 'Masquer les codes jusqu’au toucher',
    de: 'Codes bis zum Antippen verbergen',
    es: 'Ocultar los códigos hasta tocarlos',
  },
  compact: {
    en: 'Compact rows',
    fr: 'Lignes compactes',
    de: 'Kompakte Zeilen',
    es: 'Filas compactas',
  },
});
