import { defineTexts } from '../../i18n/app-catalog.ts';

export const oneAccountTexts = defineTexts('oneAccountTexts', {
  added: '{{account}} was added',
  untrashed: '{{account}} was restored from the trash',
  merged: '{{account}} was merged with a duplicate',
  changed: '{{account}} was edited',
  settingsChanged: 'Code settings were changed for {{account}}',
  keyChanged: 'The setup key was changed for {{account}}',
  trashed: '{{account}} was moved to the trash',
  erased: '{{account}} was erased',
  keyShown: 'The setup key was shown for {{account}}',
  codesShared: 'Codes for {{account}} were shared by a link',
  given: '{{account}} was given to someone in a file',
  exportedAegis: '{{account}} was exported to an encrypted Aegis file',
  exportedEncrypted: '{{account}} was exported to an encrypted file for another app',
  exportedLinks: '{{account}} was exported to an unencrypted file',
  exportedGoogle: '{{account}} was shown as a QR code for Google Authenticator',
  exportedPaper: '{{account}} was put on a printable sheet',
  sent: '{{account}} was sent to another device',
});

/** The sentences for an event about two or more accounts. */
export const manyAccountsTexts = defineTexts('manyAccountsTexts', {
  added: '{{count}} accounts were added',
  untrashed: '{{count}} accounts were restored from the trash',
  merged: '{{count}} accounts were merged with duplicates',
  changed: '{{count}} accounts were edited',
  settingsChanged: 'Code settings were changed for {{count}} accounts',
  keyChanged: 'Setup keys were changed for {{count}} accounts',
  trashed: '{{count}} accounts were moved to the trash',
  erased: '{{count}} accounts were erased',
  keyShown: 'Setup keys were shown for {{count}} accounts',
  codesShared: 'Codes for {{count}} accounts were shared by a link',
  given: '{{count}} accounts were given to someone in a file',
  exportedAegis: '{{count}} accounts were exported to an encrypted Aegis file',
  exportedEncrypted: '{{count}} accounts were exported to an encrypted file for another app',
  exportedLinks: '{{count}} accounts were exported to an unencrypted file',
  exportedGoogle: '{{count}} accounts were shown as QR codes for Google Authenticator',
  exportedPaper: '{{count}} accounts were put on a printable sheet',
  sent: '{{count}} accounts were sent to another device',
});
