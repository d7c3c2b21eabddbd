import { defineTexts } from '../../i18n/app-catalog.ts';

export const exportTexts = defineTexts('exportTexts', {
  showTitle: 'QR code and key',
  title: 'Export accounts',
  lead: {
    one: 'Take your account to another app, or to paper. The trash stays behind.',
    other: 'Take your {{count}} accounts to another app, or to paper. The trash stays behind.',
  },
  nothing: 'There are no accounts to export yet.',
  whichApp: 'Which app are you moving to?',
  anotherApp: 'Another app',
  titleFor: 'Export to {{app}}',
  links: 'List of links',
  paper: 'Printable sheet',
  unencrypted:
    'This is not encrypted. Anyone who gets or photographs it can make your codes for good. Destroy it when you no longer need it.',
  filePassword: 'Password for the file',
  confirmPassword: 'Confirm password',
  encrypt: 'Encrypt',
  sharingRenames:
    'Sharing adds “.txt” to the file’s name, and some apps won’t take it then. A download keeps the name.',
  noneFit: 'No account here can go to {{app}}. Go back and choose another app.',
  leftOut: {
    one: '{{count}} account will be left out',
    other: '{{count}} accounts will be left out',
  },
  reduced: 'Some details won’t be exported',
  without: 'Exported without its {{details}}.',
  exportThese: { one: 'Export {{count}} account', other: 'Export {{count}} accounts' },
  steamInList:
    'Bitwarden, KeePassXC and Stratum can’t use the Steam links in this list. For one of those apps, go back and choose it by name.',
  steamElsewhere:
    'Bitwarden and KeePassXC make wrong codes from this QR code and link, and Stratum refuses them. In KeePassXC or Stratum, type the setup key and choose Steam as its type. For Bitwarden, copy the last link below.',
  forBitwarden: 'For Bitwarden',
  part: 'QR code {{number}} of {{total}}',
  previous: 'Previous',
  next: 'Next',
  paperTitle: 'Two-factor setup keys',
  paperLead:
    'Anyone with this sheet can make your codes. Keep it locked away. Printed from Tumbler on {{date}}.',
});

/** Each follows "Exported without its", alone or in a list. */
export const detailTexts = defineTexts('detailTexts', {
  fullName: 'full name',
  note: 'note',
  tags: 'tags',
  websites: 'websites',
  serviceCodes: 'backup codes',
  icon: 'icon',
  pinned: 'pinned position',
  otherTags: 'tags other than {{tag}}',
});

/** What to do with each target's export. */
export const nextStepTexts = defineTexts('nextStepTexts', {
  '2fas': 'In 2FAS, choose Settings › 2FAS Backup › Import, and pick the file.',
  aegis: 'In Aegis, choose Settings › Import & Export › Import from file › Aegis.',
  bitwarden:
    'In Bitwarden, choose Import, with the format “Bitwarden (json)”. It shows codes only on a paid plan.',
  bitwardenAuthenticator:
    'In Bitwarden Authenticator, choose Settings › Import, with Bitwarden’s JSON format. It’s called “Authenticator Export (JSON)” on an iPhone.',
  ente: 'In Ente Auth, choose Data › Import codes › Ente Encrypted export.',
  google: 'In Google Authenticator, choose Transfer accounts › Import, and scan each code.',
  keepassxc:
    'The file is a KeePass database. Open it in KeePassXC, or add it to yours with Database › Merge From Database.',
  proton: 'In Proton Authenticator, choose Settings › Import › Proton Authenticator.',
  stratumRestore: 'In Stratum, choose + › Restore a backup, and pick the file.',
  links:
    'Many apps import a text file of otpauth links. Compare the codes there before you delete anything here.',
  paper: 'Each account is printed with its QR code and setup key.',
});
