import { defineErrors } from '../../../i18n/app-catalog.ts';

export const keePassErrors = defineErrors('keepass', {
  wrong_key:
    'Wrong password, or this KeePass file also needs its key file. Check both and try again. Tumbler cannot use a hardware key such as a YubiKey: in that case, export the database as XML.',
  bad_key_file:
    'This KeePass key file is damaged, or newer than Tumbler knows. Choose another copy of it, or export the database as XML.',
  twofish:
    'This KeePass file is encrypted with Twofish, which Tumbler cannot open. Change its encryption to AES or ChaCha20 in the database’s settings, or export it as XML.',
  unknown_encryption:
    'This KeePass file is encrypted in a way that Tumbler does not know. Change its encryption to AES with Argon2 in the database’s settings, or export it as XML.',
  older:
    'This file is from KeePass 1 or an early KeePass 2, and Tumbler cannot open it. Import it into a current KeePass or KeePassXC, save it as a .kdbx file and choose that.',
  newer:
    'This KeePass file is in a newer format than Tumbler knows. Update Tumbler, or export the database as XML.',
  unknown_setting:
    'This entry stores its code in a way that Tumbler does not know, so the codes could be wrong. Add it from the QR code that your KeePass app shows for it.',
  still_encrypted:
    'This entry’s key is still encrypted in this XML file. Choose the .kdbx file instead.',
});
