import { defineTexts } from '../../../i18n/app-catalog.ts';

export const finishingTexts = defineTexts('finishingTexts', {
  added: 'Account added',
  restored: 'Back in your list',
  replaced: 'New key saved',
  enterOn: 'Enter this code on {{service}}',
  enter: 'Enter this code where you got the key',
  name: 'Which service is this for?',
  keepBackupCodes: 'Got backup codes too? Keep them here.',
  backupCodesSaved: { one: '{{count}} backup code saved.', other: '{{count}} backup codes saved.' },
  backupCodes: 'Backup codes',
  oldKey: '{{account}} has its old key again',
  stays: '{{account}} has been changed since you added it, so it stays in your list',
});
