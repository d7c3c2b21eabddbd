import { defineTexts } from '../../i18n/app-catalog.ts';

export const lossTexts = defineTexts({
  type: {
    en: 'Left out: that app does not know this type of code.',
    fr: 'Exclu : cette application ne connaît pas ce type de code.',
  },
  settings: {
    en: 'Left out: that app cannot take its algorithm, length or period.',
    fr: 'Exclu : cette application n’accepte pas son algorithme, sa longueur ou sa période.',
  },
  motpKey: {
    en: 'Left out: that app would change its key, and so its codes.',
    fr: 'Exclu : cette application modifierait sa clé, et donc ses codes.',
  },
  tooLong: {
    en: 'Its link is too long for a QR code. Shorten its names.',
    fr: 'Son lien est trop long pour un code QR. Raccourcissez ses noms.',
  },
  serviceCodes: {
    en: 'Exported without its backup codes.',
    fr: 'Exporté sans ses codes de secours.',
  },
  details: {
    en: 'Exported without its note, tags, backup codes and favourite mark.',
    fr: 'Exporté sans sa note, ses étiquettes, ses codes de secours ni son épingle.',
  },
});
