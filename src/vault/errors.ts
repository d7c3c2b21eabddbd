import { defineErrors } from '../i18n/app-catalog.ts';

export const vaultErrors = defineErrors('vault', {
  wrong_passphrase: {
    en: 'Wrong passphrase. Check Caps Lock and the keyboard layout, then try again.',
    fr: 'Phrase secrète incorrecte. Vérifiez les majuscules et la disposition du clavier, puis réessayez.',
  },
  short_passphrase: {
    en: 'This passphrase is too short. Use at least {{minimum}} characters.',
    fr: 'Cette phrase secrète est trop courte. Utilisez au moins {{minimum}} caractères.',
  },
  unreadable: {
    en: 'Your vault is here, but it cannot be read. Nothing was changed. Reload the page to try again.',
    fr: 'Votre coffre est là, mais il est illisible. Rien n’a été modifié. Rechargez la page pour réessayer.',
  },
  newer: {
    en: 'This vault was written by a newer version of Tumbler. Nothing was changed. Go online and update Tumbler to open it.',
    fr: 'Ce coffre vient d’une version plus récente de Tumbler. Rien n’a été modifié. Connectez-vous et mettez Tumbler à jour pour l’ouvrir.',
  },
  already_exists: {
    en: 'A vault was just created in another tab. Reload the page and unlock it.',
    fr: 'Un coffre vient d’être créé dans un autre onglet. Rechargez la page et déverrouillez-le.',
  },
  erased: {
    en: 'The browser erased this site’s storage while the vault was open, so nothing can be saved. Keep this page open and make a backup now, under Settings.',
    fr: 'Le navigateur a effacé le stockage de ce site pendant que le coffre était ouvert : rien ne peut être enregistré. Gardez cette page ouverte et faites une sauvegarde maintenant, dans les Réglages.',
  },
  superseded: {
    en: 'Tumbler’s storage was changed from another tab. Reload this page to go on.',
    fr: 'Le stockage de Tumbler a été modifié depuis un autre onglet. Rechargez cette page pour continuer.',
  },
  locked: {
    en: 'The vault was locked, so nothing was saved. Unlock it and try again.',
    fr: 'Le coffre a été verrouillé : rien n’a été enregistré. Déverrouillez-le et réessayez.',
  },
  conflict: {
    en: 'The vault changed in another tab, so nothing was saved. Try again.',
    fr: 'Le coffre a changé dans un autre onglet : rien n’a été enregistré. Réessayez.',
  },
  account_gone: {
    en: 'This account was deleted in the meantime. Add it again if you still need it.',
    fr: 'Ce compte a été supprimé entre-temps. Ajoutez-le de nouveau si vous en avez besoin.',
  },
  storage_full: {
    en: 'This device is out of space, so nothing was saved and your vault is as it was. Free some space, then try again.',
    fr: 'Cet appareil est plein : rien n’a été enregistré et votre coffre est intact. Libérez de l’espace, puis réessayez.',
  },
  write_failed: {
    en: 'The browser could not save this change; your vault is as it was. Try again, or reload the page.',
    fr: 'Le navigateur n’a pas pu enregistrer ce changement ; votre coffre est intact. Réessayez ou rechargez la page.',
  },
  write_unconfirmed: {
    en: 'The browser lost its storage connection while saving. Reload the page to see whether this change was kept; all else is intact.',
    fr: 'Le navigateur a perdu l’accès au stockage pendant l’enregistrement. Rechargez la page pour voir si ce changement a été conservé ; le reste est intact.',
  },
  read_failed: {
    en: 'The browser would not open its storage. Nothing was changed. Close Tumbler’s other tabs, allow this site to store data, then reload the page.',
    fr: 'Le navigateur a refusé d’ouvrir son stockage. Rien n’a été modifié. Fermez les autres onglets de Tumbler, autorisez ce site à stocker des données, puis rechargez la page.',
  },
});
