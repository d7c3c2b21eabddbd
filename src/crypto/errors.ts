import { defineErrors } from '../i18n/app-catalog.ts';

export const cryptoErrors = defineErrors('crypto', {
  derivation_failed: {
    en: 'The key could not be computed, most likely for lack of memory. Close other tabs and apps, then try again.',
    fr: 'La clé n’a pas pu être calculée, sans doute faute de mémoire. Fermez d’autres onglets et applications, puis réessayez.',
    de: 'Der Schlüssel ließ sich nicht berechnen, wohl aus Speichermangel. Schließe andere Tabs und Apps und versuche es erneut.',
    es: 'No se pudo calcular la clave, seguramente por falta de memoria. Cierra otras pestañas y apps, y reinténtalo.',
  },
});
