import { defineTexts } from '../../i18n/app-catalog.ts';

export const aboutTexts = defineTexts({
  title: { en: 'About', fr: 'À propos', de: 'Über Tumbler', es: 'Acerca de' },
  version: {
    en: 'Version {{version}}',
    fr: 'Version {{version}}',
    de: 'Version {{version}}',
    es: 'Versión {{version}}',
  },
  lead: {
    en: 'Free software with no account, no server and no tracking. It has had no outside audit.',
    fr: 'Un logiciel libre sans compte, sans serveur et sans pistage. Il n’a pas fait l’objet d’un audit externe.',
    de: 'Freie Software ohne Konto, Server und Tracking. Sie wurde nicht extern geprüft.',
    es: 'Software libre sin cuenta, sin servidor y sin rastreo. No ha pasado ninguna auditoría externa.',
  },
  commit: {
    en: 'Built from commit',
    fr: 'Compilé depuis le commit',
    de: 'Gebaut aus Commit',
    es: 'Compilado desde el commit',
  },
  noCommit: { en: 'Not recorded', fr: 'Non renseigné', de: 'Nicht vermerkt', es: 'No consta' },
  licences: { en: 'Licences', fr: 'Licences', de: 'Lizenzen', es: 'Licencias' },
});
