import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const passphraseTexts = defineTexts({
  passphrase: { en: 'Passphrase', fr: 'Phrase secrète' },
  confirm: { en: 'Confirm passphrase', fr: 'Confirmer la phrase secrète' },
  short: {
    en: 'At least {{minimum}} characters. Four or five unrelated words work well.',
    fr: 'Au moins {{minimum}} caractères. Quatre ou cinq mots sans rapport font l’affaire.',
  },
  weak: {
    en: 'Weak: easy to guess. Add a few unrelated words.',
    fr: 'Faible : facile à deviner. Ajoutez quelques mots sans rapport.',
  },
  fair: {
    en: 'Fair. One or two more words would make it strong.',
    fr: 'Moyenne. Un ou deux mots de plus la rendraient solide.',
  },
  strong: {
    en: 'Strong, as long as you use it nowhere else.',
    fr: 'Solide, si vous ne l’utilisez nulle part ailleurs.',
  },
});

export const passphraseErrors = defineErrors('passphrase', {
  mismatch: {
    en: 'The two passphrases do not match. Type the same one in both fields.',
    fr: 'Les deux phrases secrètes diffèrent. Saisissez la même dans les deux champs.',
  },
  missing: { en: 'Type your passphrase first.', fr: 'Saisissez d’abord votre phrase secrète.' },
});
