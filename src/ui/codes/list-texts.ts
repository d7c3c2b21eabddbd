import { defineTexts } from '../../i18n/app-catalog.ts';

export const listTexts = defineTexts({
  organise: {
    en: 'Select and arrange',
    fr: 'Sélectionner et ranger',
    de: 'Auswählen und ordnen',
    es: 'Seleccionar y ordenar',
  },
  tags: { en: 'Tags', fr: 'Étiquettes', de: 'Tags', es: 'Etiquetas' },
  all: { en: 'All', fr: 'Tous', de: 'Alle', es: 'Todas' },
  pinned: { en: 'Pinned', fr: 'Épinglé', de: 'Angeheftet', es: 'Fijada' },
  hasNote: { en: 'Has a note', fr: 'A une note', de: 'Mit Notiz', es: 'Tiene una nota' },
  next: { en: 'Next', fr: 'Suivant', de: 'Danach', es: 'Siguiente' },
  found: {
    en: { one: '{{count}} account found', other: '{{count}} accounts found' },
    fr: { one: '{{count}} compte trouvé', other: '{{count}} comptes trouvés' },
    de: { one: '{{count}} Konto gefunden', other: '{{count}} Konten gefunden' },
    es: { one: '{{count}} cuenta encontrada', other: '{{count}} cuentas encontradas' },
  },
  searchAll: {
    en: 'Search beyond this tag',
    fr: 'Chercher hors de cette étiquette',
    de: 'Auch außerhalb dieses Tags suchen',
    es: 'Buscar fuera de esta etiqueta',
  },
  start: { en: 'Get started', fr: 'Commencer', de: 'Loslegen', es: 'Empezar' },
  shortcuts: {
    en: 'Keyboard shortcuts',
    fr: 'Raccourcis clavier',
    de: 'Tastenkürzel',
    es: 'Atajos de teclado',
  },
  searchKey: {
    en: 'Search, or just start typing',
    fr: 'Rechercher, ou tapez directement',
    de: 'Suchen, oder einfach tippen',
    es: 'Buscar, o empieza a escribir',
  },
  moveKeys: {
    en: 'Move between accounts',
    fr: 'Passer d’un compte à l’autre',
    de: 'Zwischen Konten wechseln',
    es: 'Moverse entre cuentas',
  },
  copyKey: {
    en: 'Copy the code, or the best match’s',
    fr: 'Copier le code, ou celui du meilleur résultat',
    de: 'Den Code kopieren, oder den des besten Treffers',
    es: 'Copiar el código, o el del mejor resultado',
  },
  backKey: {
    en: 'Clear the search, or close',
    fr: 'Effacer la recherche, ou fermer',
    de: 'Suche leeren oder schließen',
    es: 'Borrar la búsqueda o cerrar',
  },
  helpKey: {
    en: 'Show this list',
    fr: 'Afficher cette liste',
    de: 'Diese Liste zeigen',
    es: 'Mostrar esta lista',
  },
  enter: { en: 'Enter', fr: 'Entrée', de: 'Eingabe', es: 'Intro' },
  escape: { en: 'Esc', fr: 'Échap', de: 'Esc', es: 'Esc' },
});
