import { defineTexts } from '../../i18n/app-catalog.ts';

export const trashTexts = defineTexts({
  title: { en: 'Trash', fr: 'Corbeille' },
  lead: {
    en: 'Deleted accounts stay here until you empty the trash.',
    fr: 'Les comptes supprimés restent ici jusqu’à ce que vous vidiez la corbeille.',
  },
  isEmpty: { en: 'The trash is empty.', fr: 'La corbeille est vide.' },
  restore: { en: 'Restore', fr: 'Rétablir' },
  restored: {
    en: '{{account}} is back in your list',
    fr: '{{account}} est de retour dans votre liste',
  },
  empty: { en: 'Empty trash', fr: 'Vider la corbeille' },
  warning: {
    en: {
      one: 'This erases {{count}} account’s secret from the vault, and cannot be undone. If the service still asks for its codes, you will be locked out. Backups made earlier keep their copy.',
      other:
        'This erases the secrets of {{count}} accounts from the vault, and cannot be undone. If a service still asks for their codes, you will be locked out. Backups made earlier keep their copies.',
    },
    fr: {
      one: 'Le secret de {{count}} compte sera effacé du coffre, sans retour possible. Si le service demande encore ses codes, vous serez bloqué. Les sauvegardes antérieures gardent leur copie.',
      other:
        'Les secrets de {{count}} comptes seront effacés du coffre, sans retour possible. Si un service demande encore leurs codes, vous serez bloqué. Les sauvegardes antérieures gardent leurs copies.',
    },
  },
  erase: { en: 'Erase for good', fr: 'Effacer définitivement' },
});
