import { defineErrors } from '../i18n/app-catalog.ts';

export const vaultErrors = defineErrors('vault', {
  wrong_passphrase: {
    en: 'Wrong passphrase. Check Caps Lock and the keyboard layout, then try again.',
    fr: 'Phrase secrète incorrecte. Vérifiez les majuscules et la disposition du clavier, puis réessayez.',
    de: 'Falsche Passphrase. Prüfe Feststelltaste und Tastaturlayout.',
    es: 'Frase de contraseña incorrecta. Revisa Bloq Mayús y el idioma del teclado.',
  },
  short_passphrase: {
    en: 'This passphrase is too short. Use at least {{minimum}} characters.',
    fr: 'Cette phrase secrète est trop courte. Utilisez au moins {{minimum}} caractères.',
    de: 'Passphrase zu kurz. Nutze mindestens {{minimum}} Zeichen.',
    es: 'Frase de contraseña muy corta. Usa al menos {{minimum}} caracteres.',
  },
  unreadable: {
    en: 'Your vault is here, but it cannot be read. Nothing was changed. Reload the page to try again.',
    fr: 'Votre coffre est là, mais il est illisible. Rien n’a été modifié. Rechargez la page pour réessayer.',
    de: 'Dein Tresor ist da, aber nicht lesbar. Nichts wurde geändert. Lade die Seite neu.',
    es: 'Tu bóveda está aquí, pero no se puede leer. No se cambió nada. Recarga la página.',
  },
  newer: {
    en: 'This vault was written by a newer version of Tumbler. Nothing was changed. Go online and update Tumbler to open it.',
    fr: 'Ce coffre vient d’une version plus récente de Tumbler. Rien n’a été modifié. Connectez-vous et mettez Tumbler à jour pour l’ouvrir.',
    de: 'Der Tresor stammt aus einer neueren Version. Nichts wurde geändert. Geh online und aktualisiere Tumbler.',
    es: 'La bóveda es de una versión más nueva. No se cambió nada. Conéctate y actualiza Tumbler.',
  },
  already_exists: {
    en: 'A vault was just created in another tab. Reload the page and unlock it.',
    fr: 'Un coffre vient d’être créé dans un autre onglet. Rechargez la page et déverrouillez-le.',
    de: 'Ein anderer Tab hat gerade einen Tresor erstellt. Lade die Seite neu und entsperre ihn.',
    es: 'Otra pestaña acaba de crear una bóveda. Recarga la página y desbloquéala.',
  },
  erased: {
    en: 'The browser erased this site’s storage while the vault was open, so nothing can be saved. Keep this page open and make a backup now, under Settings.',
    fr: 'Le navigateur a effacé le stockage de ce site pendant que le coffre était ouvert : rien ne peut être enregistré. Gardez cette page ouverte et faites une sauvegarde maintenant, dans les Réglages.',
    de: 'Der Browser hat den Speicher dieser Website gelöscht; Speichern geht nicht mehr. Lass die Seite offen und erstelle jetzt unter Einstellungen eine Sicherung.',
    es: 'El navegador borró los datos de este sitio y no se puede guardar nada. Deja la página abierta y haz ya una copia de seguridad en Ajustes.',
  },
  superseded: {
    en: 'Tumbler’s storage was changed from another tab. Reload this page to go on.',
    fr: 'Le stockage de Tumbler a été modifié depuis un autre onglet. Rechargez cette page pour continuer.',
    de: 'Ein anderer Tab hat Tumblers Speicher geändert. Lade die Seite neu.',
    es: 'Otra pestaña cambió los datos de Tumbler. Recarga la página.',
  },
  locked: {
    en: 'The vault was locked, so nothing was saved. Unlock it and try again.',
    fr: 'Le coffre a été verrouillé : rien n’a été enregistré. Déverrouillez-le et réessayez.',
    de: 'Der Tresor war gesperrt; nichts wurde gespeichert. Entsperre ihn und versuche es erneut.',
    es: 'La bóveda estaba bloqueada; no se guardó nada. Desbloquéala y reinténtalo.',
  },
  conflict: {
    en: 'The vault changed in another tab, so nothing was saved. Try again.',
    fr: 'Le coffre a changé dans un autre onglet : rien n’a été enregistré. Réessayez.',
    de: 'Ein anderer Tab hat den Tresor geändert; nichts wurde gespeichert. Versuche es erneut.',
    es: 'Otra pestaña cambió la bóveda; no se guardó nada. Reinténtalo.',
  },
  account_gone: {
    en: 'This account was deleted in the meantime. Add it again if you still need it.',
    fr: 'Ce compte a été supprimé entre-temps. Ajoutez-le de nouveau si vous en avez besoin.',
    de: 'Das Konto wurde inzwischen gelöscht. Füge es bei Bedarf neu hinzu.',
    es: 'La cuenta ya se eliminó. Añádela de nuevo si la necesitas.',
  },
  storage_full: {
    en: 'This device is out of space, so nothing was saved and your vault is as it was. Free some space, then try again.',
    fr: 'Cet appareil est plein : rien n’a été enregistré et votre coffre est intact. Libérez de l’espace, puis réessayez.',
    de: 'Das Gerät ist voll; nichts wurde gespeichert, dein Tresor ist unverändert. Schaffe Platz und versuche es erneut.',
    es: 'El dispositivo está lleno; no se guardó nada y tu bóveda sigue igual. Libera espacio y reinténtalo.',
  },
  write_failed: {
    en: 'The browser could not save this change; your vault is as it was. Try again, or reload the page.',
    fr: 'Le navigateur n’a pas pu enregistrer ce changement ; votre coffre est intact. Réessayez ou rechargez la page.',
    de: 'Speichern fehlgeschlagen; dein Tresor ist unverändert. Versuche es erneut oder lade die Seite neu.',
    es: 'No se pudo guardar; tu bóveda sigue igual. Reinténtalo o recarga la página.',
  },
  write_unconfirmed: {
    en: 'The browser lost its storage connection while saving. Reload the page to see whether this change was kept; all else is intact.',
    fr: 'Le navigateur a perdu l’accès au stockage pendant l’enregistrement. Rechargez la page pour voir si ce changement a été conservé ; le reste est intact.',
    de: 'Das Speichern wurde unterbrochen. Lade die Seite neu und prüfe, ob die Änderung da ist; alles andere ist intakt.',
    es: 'Se interrumpió el guardado. Recarga la página para ver si se guardó el cambio; lo demás está intacto.',
  },
  read_failed: {
    en: 'The browser would not open its storage. Nothing was changed. Close Tumbler’s other tabs, allow this site to store data, then reload the page.',
    fr: 'Le navigateur a refusé d’ouvrir son stockage. Rien n’a été modifié. Fermez les autres onglets de Tumbler, autorisez ce site à stocker des données, puis rechargez la page.',
    de: 'Der Browser öffnet seinen Speicher nicht. Nichts wurde geändert. Schließe andere Tumbler-Tabs, erlaube der Website, Daten zu speichern, und lade die Seite neu.',
    es: 'El navegador no abre su almacenamiento. No se cambió nada. Cierra otras pestañas de Tumbler, permite al sitio guardar datos y recarga la página.',
  },
});
