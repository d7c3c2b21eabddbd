import { defineErrors } from '../i18n/app-catalog.ts';

export const fileErrors = defineErrors('file', {
  empty: {
    en: 'This file is empty. Export it again from the other app.',
    fr: 'Ce fichier est vide. Exportez-le de nouveau depuis l’autre application.',
    de: 'Diese Datei ist leer. Exportiere sie erneut aus der anderen App.',
    es: 'Este archivo está vacío. Expórtalo de nuevo desde la otra app.',
  },
  unrecognised: {
    en: 'This file is not an export that Tumbler knows. In the other app, try another export format, such as a list of otpauth links.',
    fr: 'Ce fichier n’est pas un export connu de Tumbler. Dans l’autre application, essayez un autre format, comme une liste de liens otpauth.',
    de: 'Diese Datei ist kein Export, den Tumbler kennt. Versuche in der anderen App ein anderes Format, etwa eine Liste von otpauth-Links.',
    es: 'Tumbler no reconoce este archivo como exportación. Prueba otro formato en la otra app, como una lista de enlaces otpauth.',
  },
  broken_json: {
    en: 'This file is cut short or damaged: it starts as JSON but does not end as such. Export it again.',
    fr: 'Ce fichier est tronqué ou endommagé : il commence comme du JSON mais n’en est pas jusqu’au bout. Exportez-le de nouveau.',
    de: 'Diese Datei ist abgeschnitten oder beschädigt: Sie beginnt als JSON, endet aber nicht so. Exportiere sie erneut.',
    es: 'Este archivo está cortado o dañado: empieza como JSON, pero no termina como tal. Expórtalo de nuevo.',
  },
  damaged: {
    en: 'This {{app}} file is damaged or incomplete. Export it again.',
    fr: 'Ce fichier {{app}} est endommagé ou incomplet. Exportez-le de nouveau.',
    de: 'Diese Datei von {{app}} ist beschädigt oder unvollständig. Exportiere sie erneut.',
    es: 'Este archivo de {{app}} está dañado o incompleto. Expórtalo de nuevo.',
  },
  newer: {
    en: 'This {{app}} file is in a newer format than Tumbler knows. Update Tumbler, or export a list of otpauth links.',
    fr: 'Ce fichier {{app}} est dans un format plus récent que ceux de Tumbler. Mettez Tumbler à jour ou exportez une liste de liens otpauth.',
    de: 'Diese Datei von {{app}} hat ein neueres Format, als Tumbler kennt. Aktualisiere Tumbler oder exportiere eine Liste von otpauth-Links.',
    es: 'Este archivo de {{app}} tiene un formato más nuevo que los que Tumbler conoce. Actualiza Tumbler o exporta una lista de enlaces otpauth.',
  },
  no_accounts: {
    en: 'This {{app}} file holds no two-factor accounts. Check that you exported the right vault.',
    fr: 'Ce fichier {{app}} ne contient aucun compte à deux facteurs. Vérifiez que vous avez exporté le bon coffre.',
    de: 'Diese Datei von {{app}} enthält keine Zwei-Faktor-Konten. Prüfe, ob du den richtigen Tresor exportiert hast.',
    es: 'Este archivo de {{app}} no contiene cuentas de dos factores. Comprueba que exportaste la bóveda correcta.',
  },
  password_needed: {
    en: 'This {{app}} file is encrypted. Give the password that was set for it.',
    fr: 'Ce fichier {{app}} est chiffré. Indiquez le mot de passe choisi pour lui.',
    de: 'Diese Datei von {{app}} ist verschlüsselt. Gib das dafür festgelegte Passwort ein.',
    es: 'Este archivo de {{app}} está cifrado. Introduce la contraseña que se le puso.',
  },
  wrong_password: {
    en: 'Wrong password for this {{app}} file. Try again.',
    fr: 'Mot de passe incorrect pour ce fichier {{app}}. Réessayez.',
    de: 'Falsches Passwort für diese Datei von {{app}}. Versuche es erneut.',
    es: 'Contraseña incorrecta para este archivo de {{app}}. Reinténtalo.',
  },
  wrong_password_or_damaged: {
    en: 'Wrong password, or this {{app}} file is damaged: its format cannot tell which. Try again, or export it again.',
    fr: 'Mot de passe incorrect, ou ce fichier {{app}} est endommagé : son format ne permet pas de le savoir. Réessayez ou exportez-le de nouveau.',
    de: 'Das Passwort ist falsch oder diese Datei von {{app}} beschädigt: Ihr Format unterscheidet das nicht. Versuche es noch einmal oder exportiere sie erneut.',
    es: 'La contraseña es incorrecta o este archivo de {{app}} está dañado: su formato no permite distinguirlo. Reinténtalo o expórtalo de nuevo.',
  },
  too_large: {
    en: 'This file holds more than {{megabytes}} MB, far more than an export needs. Check that it is the right one, or export without icons.',
    fr: 'Ce fichier contient plus de {{megabytes}} Mo, bien plus qu’un export. Vérifiez que c’est le bon, ou exportez sans les icônes.',
    de: 'Diese Datei enthält über {{megabytes}} MB, weit mehr, als ein Export braucht. Prüfe, ob es die richtige ist, oder exportiere ohne Symbole.',
    es: 'Este archivo contiene más de {{megabytes}} MB, demasiado para una exportación. Comprueba que es el correcto o exporta sin iconos.',
  },
  too_many_entries: {
    en: 'This file has more than {{limit}} entries. Export it in smaller parts.',
    fr: 'Ce fichier compte plus de {{limit}} entrées. Exportez-le en plusieurs parties.',
    de: 'Diese Datei hat mehr als {{limit}} Einträge. Exportiere sie in kleineren Teilen.',
    es: 'Este archivo tiene más de {{limit}} entradas. Expórtalo en partes más pequeñas.',
  },
  too_complex: {
    en: 'This file has more levels or values than any export. Check that it is the right one.',
    fr: 'Ce fichier a plus de niveaux ou de valeurs qu’aucun export. Vérifiez que c’est le bon.',
    de: 'Diese Datei hat mehr Ebenen oder Werte als jeder Export. Prüfe, ob es die richtige ist.',
    es: 'Este archivo tiene más niveles o valores que cualquier exportación. Comprueba que es el correcto.',
  },
  too_costly: {
    en: 'Opening this {{app}} file would take more memory or time than Tumbler allows. Export it again with the usual encryption settings.',
    fr: 'Ouvrir ce fichier {{app}} demanderait plus de mémoire ou de temps que Tumbler n’en autorise. Exportez-le de nouveau avec le chiffrement habituel.',
    de: 'Diese Datei von {{app}} zu öffnen bräuchte mehr Speicher oder Zeit, als Tumbler erlaubt. Exportiere sie erneut mit den üblichen Verschlüsselungseinstellungen.',
    es: 'Abrir este archivo de {{app}} exigiría más memoria o tiempo de lo que Tumbler permite. Expórtalo de nuevo con los ajustes de cifrado habituales.',
  },
  bad_entry: {
    en: 'This entry is damaged or incomplete. Add the account again from the service.',
    fr: 'Cette entrée est endommagée ou incomplète. Ajoutez de nouveau le compte depuis le service.',
    de: 'Dieser Eintrag ist beschädigt oder unvollständig. Füge das Konto über den Dienst neu hinzu.',
    es: 'Esta entrada está dañada o incompleta. Vuelve a añadir la cuenta desde el servicio.',
  },
});
