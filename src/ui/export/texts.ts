import { defineTexts } from '../../i18n/app-catalog.ts';

export const exportTexts = defineTexts('exportTexts', {
  showTitle: 'QR code and key',
  showWarning:
    'Anyone who sees this QR code or key can make this account’s codes. Check that nobody is watching.',
  show: 'Continue',
  title: 'Export accounts',
  lead: {
    one: 'Take your account to another app, or to paper. The trash stays behind.',
    other: 'Take your {{count}} accounts to another app, or to paper. The trash stays behind.',
  },
  nothing: 'There are no accounts to export yet.',
  aegis: 'Encrypted Aegis file',
  links: 'List of links',
  google: 'Google Authenticator QR codes',
  paper: 'Printable sheet',
  unencrypted:
    'This is not encrypted. Anyone who gets or photographs it can make your codes for good. Destroy it when you no longer need it.',
  continue: 'Continue',
  filePassword: 'Password for the file',
  confirmPassword: 'Confirm password',
  encrypt: 'Encrypt',
  losses: 'Not carried in full ({{total}})',
  googleLead: 'In Google Authenticator, choose Transfer accounts › Import, and scan each code.',
  part: 'QR code {{number}} of {{total}}',
  previous: 'Previous',
  next: 'Next',
  paperTitle: 'Two-factor setup keys',
  paperLead:
    'Anyone with this sheet can make your codes. Keep it locked away. Printed from Tumbler on {{date}}.',
});
