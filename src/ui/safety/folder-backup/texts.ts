import { defineTexts } from '../../../i18n/app-catalog.ts';

export const folderTexts = defineTexts('folderTexts', {
  off: 'Automatic backups are off',
  on: 'Automatic backups go to {{folder}}',
  blocked: 'Automatic backups need access to {{folder}} again',
  failed: 'The last backup to {{folder}} failed',
  detail:
    'A folder gets a new backup after each change, under your vault’s passphrase. The last ten are kept.',
  failedDetail: 'Check that the folder exists and has room, then try again.',
  choose: 'Choose a folder',
  retry: 'Resume backups',
  stop: 'Stop automatic backups',
});
