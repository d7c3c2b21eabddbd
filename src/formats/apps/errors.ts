import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const authmeErrors = defineErrors('authme', {
  encrypted:
    'This Authme file is encrypted, and Tumbler cannot open it. In Authme, open Export and save an Authme file, then choose that one.',
});

export const authyErrors = defineErrors('authy', {
  locked_token:
    'This account is damaged, or encrypted with another backup password. Try an earlier password, or set it up again at the service.',
  failed_token:
    'The tool that wrote this file could not decrypt this account. Choose the encrypted file instead, or set it up again at the service.',
});

export const authyTexts = defineTexts('authyTexts', {
  digitsUnknown:
    'This Authy file doesn’t say how many digits its codes have, so Tumbler uses the usual 6. Compare the codes with Authy before you remove it.',
});

export const battleNetErrors = defineErrors('battle_net', {
  no_key:
    'This has a Battle.net serial and restore code, but not the key that makes the codes. Tumbler needs the text that also has a “deviceSecret”.',
});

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

export const jsonLinkErrors = defineErrors('json_links', {
  no_link:
    'This entry seems to hold a key but no setup link, so Tumbler can’t tell its settings. Add the account by its setup key.',
  other_settings:
    'This entry’s link and the settings beside it disagree, so its codes could be wrong. Add the account by its setup key, with the settings that your other app shows.',
});

export const openPgpErrors = defineErrors('openpgp', {
  encrypted:
    'This file is encrypted with OpenPGP, which Tumbler cannot open. Decrypt it with GnuPG or OpenKeychain and choose the result. Or export again: from Proton Pass as a zip without PGP, from andOTP with a password instead.',
});

export const pictureTextErrors = defineErrors('picture_text', {
  no_code:
    'This text is a picture, but Tumbler can’t read a QR code in it. Take a screenshot of the code, and use that instead.',
});

export const pskcErrors = defineErrors('pskc', {
  encrypted:
    'The keys in this PSKC file are encrypted, and Tumbler reads only plain PSKC. Ask whoever issued it for a plain file, or for each token’s setup key.',
  unsupported:
    'This token makes its codes in a way that Tumbler doesn’t support. Ask whoever issued it for a standard TOTP or HOTP token.',
});

export const steamErrors = defineErrors('steam', {
  manifest:
    'This manifest only lists your Steam accounts. Choose the .maFile files beside it; if they are encrypted, first remove the encryption in Steam Desktop Authenticator or steamguard-cli.',
});

export const totpAuthenticatorErrors = defineErrors('totp_authenticator', {
  not_opened:
    'If this is a TOTP Authenticator backup, that password doesn’t open it: try again. If it is an encrypted Steam maFile, Tumbler cannot open it: remove the encryption in Steam Desktop Authenticator or steamguard-cli, then choose the .maFile again.',
});

export const unreadErrors = defineErrors('unread', {
  archive:
    'This is a {{kind}} archive, which Tumbler cannot open. Unpack it and choose the file inside.',
  gift_paper:
    'This is the page of instructions, which holds no accounts. Choose the file that it names, which starts with “tumbler-accounts”.',
  old_excel:
    'This is an old Excel file (.xls) or a protected Office document, which Tumbler cannot open. Save the sheet as CSV and choose that file.',
  otp_auth:
    'This file is from OTP Auth, whose format Tumbler cannot open. Show each account’s QR code in OTP Auth, or with the decrypt-otpauth-files tool, and scan it here.',
  pdf: 'This is a PDF, which Tumbler cannot read. Open it, take a screenshot of the QR code, and choose that picture.',
  sqlite:
    'This is an app’s own SQLite database, which Tumbler cannot read. Make an export in that app and choose it. If the app has no export, set up two-factor again at each service.',
});

export const zipErrors = defineErrors('zip', {
  no_export:
    'Tumbler found no export that it knows in this zip. If you know which file holds your accounts, unpack the zip and choose that file.',
  passed_over:
    'A file in this zip may hold accounts, but Tumbler can’t read it from there. Unpack the zip, and choose that file by itself.',
  spreadsheet:
    'This is a spreadsheet or document in its program’s own format. Save it as CSV or text, and choose that file.',
  too_many_files:
    'This zip holds more files than an export does. Unpack it, and choose the files that hold your accounts.',
  unsupported:
    'This zip is packed in a way that Tumbler cannot open. Unzip it and choose the file inside.',
});
