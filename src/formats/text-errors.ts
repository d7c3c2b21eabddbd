import { defineErrors } from '../i18n/app-catalog.ts';

export const textErrors = /* @__PURE__ */ defineErrors('text', {
  empty: {
    en: 'There is nothing to add. Paste a link, or type the setup key that the service shows.',
    fr: 'Il n’y a rien à ajouter. Collez un lien, ou saisissez la clé de configuration affichée par le service.',
  },
  web_link: {
    en: 'This is a link to a web page, with no setup key. Use the QR code or key from the service’s two-factor settings.',
    fr: 'C’est un lien vers une page web, sans clé de configuration. Utilisez le code QR ou la clé des réglages de double authentification du service.',
  },
  one_time_code: {
    en: 'This looks like a one-time code. Enter the setup key instead: the longer text shown beside the QR code.',
    fr: 'Cela ressemble à un code à usage unique. Saisissez plutôt la clé de configuration : le texte plus long affiché près du code QR.',
  },
  not_a_link: {
    en: 'This line is not a whole otpauth link. If it is a setup key, add it by itself.',
    fr: 'Cette ligne n’est pas un lien otpauth complet. Si c’est une clé de configuration, ajoutez-la séparément.',
  },
  wrapped_link: {
    en: 'This link seems to go on in the next line. Put it on one line, then import it again.',
    fr: 'Ce lien semble continuer à la ligne suivante. Mettez-le sur une seule ligne, puis importez-le de nouveau.',
  },
  key_too_short: {
    en: 'This is too short for a setup key, which has at least {{minimum}} characters. Check that you have all of it.',
    fr: 'C’est trop court pour une clé de configuration, qui compte au moins {{minimum}} caractères. Vérifiez qu’elle est entière.',
  },
  unrecognised: {
    en: 'This is neither a setup link (otpauth://…) nor a setup key (letters A-Z and digits 2-7). Copy it again from the service’s two-factor settings.',
    fr: 'Ce n’est ni un lien de configuration (otpauth://…) ni une clé de configuration (lettres A-Z et chiffres 2-7). Recopiez-le depuis les réglages de double authentification du service.',
  },
  unrecognised_scan: {
    en: 'This QR code holds no two-factor account. Scan the one in the service’s two-factor settings.',
    fr: 'Ce code QR ne contient aucun compte de double authentification. Scannez celui des réglages de double authentification du service.',
  },
  other_app_only: {
    en: 'This code works only with {{app}} and holds no setup key. On the service’s setup page, choose to use a different authenticator app.',
    fr: 'Ce code ne fonctionne qu’avec {{app}} et ne contient pas de clé de configuration. Sur la page du service, choisissez d’utiliser une autre application d’authentification.',
  },
  passkey: {
    en: 'This is a passkey code. Scan it with the phone’s own camera app.',
    fr: 'C’est un code de clé d’accès. Scannez-le avec l’appareil photo du téléphone.',
  },
});
