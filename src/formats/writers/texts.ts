import { defineTexts } from '../../i18n/app-catalog.ts';

export const lossTexts = defineTexts({
  type: {
    en: 'Left out: that app does not know this type of code.',
    fr: 'Exclu : cette application ne connaît pas ce type de code.',
    de: 'Ausgelassen: Die App kennt diesen Codetyp nicht.',
    es: 'Omitida: esa app no conoce este tipo de código.',
  },
  settings: {
    en: 'Left out: that app cannot take its algorithm, length or period.',
    fr: 'Exclu : cette application n’accepte pas son algorithme, sa longueur ou sa période.',
    de: 'Ausgelassen: Die App unterstützt Algorithmus, Länge oder Intervall nicht.',
    es: 'Omitida: esa app no admite su algoritmo, longitud o periodo.',
  },
  motpKey: {
    en: 'Left out: that app would change its key, and so its codes.',
    fr: 'Exclu : cette application modifierait sa clé, et donc ses codes.',
    de: 'Ausgelassen: Die App würde den Schlüssel und damit die Codes ändern.',
    es: 'Omitida: esa app cambiaría su clave y, con ella, sus códigos.',
  },
  tooLong: {
    en: 'Its link is too long for a QR code. Shorten its names.',
    fr: 'Son lien est trop long pour un code QR. Raccourcissez ses noms.',
    de: 'Der Link ist zu lang für einen QR-Code. Kürze die Namen.',
    es: 'Su enlace es demasiado largo para un código QR. Acorta sus nombres.',
  },
  serviceCodes: {
    en: 'Exported without its backup codes.',
    fr: 'Exporté sans ses codes de secours.',
    de: 'Ohne Backup-Codes exportiert.',
    es: 'Exportada sin sus códigos de respaldo.',
  },
  details: {
    en: 'Exported without its note, tags, backup codes and favourite mark.',
    fr: 'Exporté sans sa note, ses étiquettes, ses codes de secours ni son épingle.',
    de: 'Ohne Notiz, Tags, Backup-Codes und Favoritenmarkierung exportiert.',
    es: 'Exportada sin su nota, etiquetas, códigos de respaldo ni marca de favorita.',
  },
});
