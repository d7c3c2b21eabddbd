import { defineErrors } from '../../i18n/app-catalog.ts';

export const bitwardenErrors = defineErrors('bitwarden', {
  account_restricted:
    'This Bitwarden export is “account restricted”: only Bitwarden can open it. Export again and choose “Password protected”.',
});

export const csvErrors = defineErrors('csv', {
  bad_quotes:
    'A quotation mark in row {{row}} is not closed properly, so later rows may be missing. Mend it, or export the file again.',
});

export const extensionErrors = defineErrors('extension', {
  locked_entry:
    'This entry is damaged, or encrypted with another password. Unlock it in the extension and export again.',
});

export const openPgpErrors = defineErrors('openpgp', {
  encrypted:
    'This file is encrypted with OpenPGP, which Tumbler cannot open. Decrypt it with GnuPG or OpenKeychain and choose the result, or export again with a password instead.',
});

export const steamErrors = defineErrors('steam', {
  encrypted:
    'This looks like an encrypted Steam maFile, which Tumbler cannot open. Remove the encryption in Steam Desktop Authenticator or steamguard-cli, then choose the .maFile again.',
  manifest:
    'This manifest only lists your Steam accounts. Choose the .maFile files beside it; if they are encrypted, first remove the encryption in Steam Desktop Authenticator or steamguard-cli.',
});

export const zipErrors = defineErrors('zip', {
  no_export:
    'Tumbler found no export that it knows in this zip. If you know which file holds your accounts, unzip it and choose that file.',
  spreadsheet:
    'This is a spreadsheet or document in its program’s own format. Save it as CSV or text, and choose that file.',
  unsupported:
    'This zip is packed in a way that Tumbler cannot open. Unzip it and choose the file inside.',
});
