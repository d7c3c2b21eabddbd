import { defineTexts } from '../../i18n/app-catalog.ts';

export const codesTexts = defineTexts({
  accounts: { en: 'Accounts', fr: 'Comptes' },
  search: { en: 'Search', fr: 'Rechercher' },
  add: { en: 'Add account', fr: 'Ajouter un compte' },
  lock: { en: 'Lock', fr: 'Verrouiller' },
  settings: { en: 'Settings', fr: 'Réglages' },
  edit: { en: 'Edit {{account}}', fr: 'Modifier {{account}}' },
  nextCode: { en: 'Next code', fr: 'Code suivant' },
  counter: { en: 'No. {{counter}}', fr: 'nº {{counter}}' },
  tapForCode: { en: 'Get a code', fr: 'Obtenir un code' },
  emptyTitle: { en: 'No accounts yet', fr: 'Aucun compte pour l’instant' },
  emptyLead: {
    en: 'In a service’s security settings, turn on two-factor authentication with an authenticator app. Then add the QR code or setup key that it shows.',
    fr: 'Dans les réglages de sécurité d’un service, activez la double authentification par application. Ajoutez ensuite le code QR ou la clé de configuration qu’il affiche.',
  },
  noMatch: {
    en: 'No account matches “{{query}}”.',
    fr: 'Aucun compte ne correspond à « {{query}} ».',
  },
  damaged: {
    en: {
      one: '{{count}} record in the vault is damaged and cannot be read. It has been kept, and the others are intact. If an account is missing, choose a backup under “Add account”.',
      other:
        '{{count}} records in the vault are damaged and cannot be read. They have been kept, and the others are intact. If accounts are missing, choose a backup under “Add account”.',
    },
    fr: {
      one: '{{count}} enregistrement du coffre est endommagé et illisible. Il est conservé et les autres sont intacts. S’il manque un compte, choisissez une sauvegarde sous « Ajouter un compte ».',
      other:
        '{{count}} enregistrements du coffre sont endommagés et illisibles. Ils sont conservés et les autres sont intacts. S’il manque des comptes, choisissez une sauvegarde sous « Ajouter un compte ».',
    },
  },
  unsupported: {
    en: {
      one: '{{count}} account needs a newer version of Tumbler. It has been kept; update to see it.',
      other:
        '{{count}} accounts need a newer version of Tumbler. They have been kept; update to see them.',
    },
    fr: {
      one: '{{count}} compte demande une version plus récente de Tumbler. Il est conservé ; mettez à jour pour le voir.',
      other:
        '{{count}} comptes demandent une version plus récente de Tumbler. Ils sont conservés ; mettez à jour pour les voir.',
    },
  },
});
