import { defineErrors } from '../../i18n/app-catalog.ts';

export const openPgpErrors = defineErrors('openpgp', {
  encrypted: {
    en: 'This file is encrypted with OpenPGP, which Tumbler cannot open. Decrypt it with GnuPG or OpenKeychain and choose the result, or export again with a password instead.',
    fr: 'Ce fichier est chiffré avec OpenPGP, que Tumbler ne sait pas ouvrir. Déchiffrez-le avec GnuPG ou OpenKeychain et choisissez le résultat, ou exportez de nouveau avec un mot de passe.',
    de: 'Diese Datei ist mit OpenPGP verschlüsselt, das Tumbler nicht öffnen kann. Entschlüssle sie mit GnuPG oder OpenKeychain und wähle das Ergebnis, oder exportiere stattdessen mit Passwort.',
    es: 'Este archivo está cifrado con OpenPGP y Tumbler no puede abrirlo. Descífralo con GnuPG u OpenKeychain y elige el resultado, o exporta de nuevo con contraseña.',
  },
});
