import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const passphraseTexts = defineTexts({
  passphrase: {
    en: 'Passphrase',
    fr: 'Phrase secrète',
    de: 'Passphrase',
    es: 'Frase de contraseña',
  },
  confirm: {
    en: 'Confirm passphrase',
    fr: 'Confirmer la phrase secrète',
    de: 'Passphrase bestätigen',
    es: 'Confirmar frase de contraseña',
  },
  short: {
    en: 'At least {{minimum}} characters. Four or five unrelated words work well.',
    fr: 'Au moins {{minimum}} caractères. Quatre ou cinq mots sans rapport font l’affaire.',
    de: 'Mindestens {{minimum}} Zeichen. Vier oder fünf Wörter ohne Zusammenhang eignen sich gut.',
    es: 'Al menos {{minimum}} caracteres. Cuatro o cinco palabras sin relación funcionan bien.',
  },
  weak: {
    en: 'Weak: easy to guess. Add a few unrelated words.',
    fr: 'Faible : facile à deviner. Ajoutez quelques mots sans rapport.',
    de: 'Schwach: leicht zu erraten. Ergänze ein paar Wörter ohne Zusammenhang.',
    es: 'Débil: fácil de adivinar. Añade algunas palabras sin relación.',
  },
  fair: {
    en: 'Fair. One or two more words would make it strong.',
    fr: 'Moyenne. Un ou deux mots de plus la rendraient solide.',
    de: 'Mittel. Ein oder zwei Wörter mehr machen sie stark.',
    es: 'Aceptable. Con una o dos palabras más sería fuerte.',
  },
  strong: {
    en: 'Strong, as long as you use it nowhere else.',
    fr: 'Solide, si vous ne l’utilisez nulle part ailleurs.',
    de: 'Stark, solange du sie nirgends sonst verwendest.',
    es: 'Fuerte, siempre que no la uses en otro sitio.',
  },
});

export const passphraseErrors = defineErrors('passphrase', {
  mismatch: {
    en: 'The two passphrases do not match. Type the same one in both fields.',
    fr: 'Les deux phrases secrètes diffèrent. Saisissez la même dans les deux champs.',
    de: 'Die Passphrasen stimmen nicht überein. Gib in beide Felder dieselbe ein.',
    es: 'Las dos frases no coinciden. Escribe la misma en ambos campos.',
  },
  missing: {
    en: 'Type your passphrase first.',
    fr: 'Saisissez d’abord votre phrase secrète.',
    de: 'Gib zuerst deine Passphrase ein.',
    es: 'Escribe primero tu frase de contraseña.',
  },
});
