import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const clockTexts = defineTexts({
  title: { en: 'Clock', fr: 'Horloge' },
  lead: {
    en: 'When a service rejects your codes, the usual cause is this device’s clock. Best set it to automatic in the system settings; otherwise correct it here.',
    fr: 'Quand un service refuse vos codes, l’horloge de l’appareil est souvent en cause. Le mieux est de la régler en automatique dans le système ; sinon, corrigez-la ici.',
  },
  deviceTime: { en: 'This device: {{time}}', fr: 'Cet appareil : {{time}}' },
  agrees: {
    en: 'Codes agree with the clock of this site’s server.',
    fr: 'Les codes sont à l’heure du serveur de ce site.',
  },
  unknown: {
    en: 'The clock cannot be compared just now. Go online to check it.',
    fr: 'L’horloge ne peut pas être comparée pour l’instant. Connectez-vous pour la vérifier.',
  },
  behind: {
    en: 'Your clock is {{duration}} behind this site’s server, so codes may be rejected.',
    fr: 'Votre horloge retarde de {{duration}} sur le serveur de ce site : les codes risquent d’être refusés.',
  },
  ahead: {
    en: 'Your clock is {{duration}} ahead of this site’s server, so codes may be rejected.',
    fr: 'Votre horloge avance de {{duration}} sur le serveur de ce site : les codes risquent d’être refusés.',
  },
  correct: { en: 'Correct it', fr: 'Corriger' },
  offset: { en: 'Offset in seconds', fr: 'Décalage en secondes' },
  offsetHint: {
    en: 'Added to the device’s time to make codes. 0 turns it off.',
    fr: 'Ajouté à l’heure de l’appareil pour calculer les codes. 0 le désactive.',
  },
  inForce: { en: 'Clock offset: {{offset}} s', fr: 'Décalage d’horloge : {{offset}} s' },
});

export const clockErrors = defineErrors('clock', {
  invalid_offset: {
    en: 'The offset must be a whole number of seconds, such as 45 or -30.',
    fr: 'Le décalage doit être un nombre entier de secondes, comme 45 ou -30.',
  },
});
