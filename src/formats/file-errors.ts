import { defineErrors } from '../i18n/app-catalog.ts';

export const fileErrors = defineErrors('file', {
  empty: {
    en: 'This file is empty. Export it again from the other app.',
    fr: 'Ce fichier est vide. Exportez-le de nouveau depuis l’autre application.',
  },
  unrecognised: {
    en: 'This file is not an export that Tumbler knows. In the other app, try another export format, such as a list of otpauth links.',
    fr: 'Ce fichier n’est pas un export connu de Tumbler. Dans l’autre application, essayez un autre format, comme une liste de liens otpauth.',
  },
  broken_json: {
    en: 'This file is cut short or damaged: it starts as JSON but does not end as such. Export it again.',
    fr: 'Ce fichier est tronqué ou endommagé : il commence comme du JSON mais n’en est pas jusqu’au bout. Exportez-le de nouveau.',
  },
  damaged: {
    en: 'This {{app}} file is damaged or incomplete. Export it again.',
    fr: 'Ce fichier {{app}} est endommagé ou incomplet. Exportez-le de nouveau.',
  },
  newer: {
    en: 'This {{app}} file is in a newer format than Tumbler knows. Update Tumbler, or export a list of otpauth links.',
    fr: 'Ce fichier {{app}} est dans un format plus récent que ceux de Tumbler. Mettez Tumbler à jour ou exportez une liste de liens otpauth.',
  },
  no_accounts: {
    en: 'This {{app}} file holds no two-factor accounts. Check that you exported the right vault.',
    fr: 'Ce fichier {{app}} ne contient aucun compte à deux facteurs. Vérifiez que vous avez exporté le bon coffre.',
  },
  password_needed: {
    en: 'This {{app}} file is encrypted. Give the password that was set for it.',
    fr: 'Ce fichier {{app}} est chiffré. Indiquez le mot de passe choisi pour lui.',
  },
  wrong_password: {
    en: 'Wrong password for this {{app}} file. Try again.',
    fr: 'Mot de passe incorrect pour ce fichier {{app}}. Réessayez.',
  },
  wrong_password_or_damaged: {
    en: 'Wrong password, or this {{app}} file is damaged: its format cannot tell which. Try again, or export it again.',
    fr: 'Mot de passe incorrect, ou ce fichier {{app}} est endommagé : son format ne permet pas de le savoir. Réessayez ou exportez-le de nouveau.',
  },
  too_large: {
    en: 'This file holds more than {{megabytes}} MB, far more than an export needs. Check that it is the right one, or export without icons.',
    fr: 'Ce fichier contient plus de {{megabytes}} Mo, bien plus qu’un export. Vérifiez que c’est le bon, ou exportez sans les icônes.',
  },
  too_many_entries: {
    en: 'This file has more than {{limit}} entries. Export it in smaller parts.',
    fr: 'Ce fichier compte plus de {{limit}} entrées. Exportez-le en plusieurs parties.',
  },
  too_complex: {
    en: 'This file has more levels or values than any export. Check that it is the right one.',
    fr: 'Ce fichier a plus de niveaux ou de valeurs qu’aucun export. Vérifiez que c’est le bon.',
  },
  too_costly: {
    en: 'Opening this {{app}} file would take more memory or time than Tumbler allows. Export it again with the usual encryption settings.',
    fr: 'Ouvrir ce fichier {{app}} demanderait plus de mémoire ou de temps que Tumbler n’en autorise. Exportez-le de nouveau avec le chiffrement habituel.',
  },
  bad_entry: {
    en: 'This entry is damaged or incomplete. Add the account again from the service.',
    fr: 'Cette entrée est endommagée ou incomplète. Ajoutez de nouveau le compte depuis le service.',
  },
});
