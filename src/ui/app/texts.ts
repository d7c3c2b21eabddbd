import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const appTexts = defineTexts('appTexts', {
  failed: 'Tumbler had to stop',
  crashed:
    'Something went wrong in Tumbler. Your accounts were not touched. Reload the page to continue.',
  reload: 'Reload',
  updateReady: 'A new version is ready',
  updateLocks: 'A new version is ready. Updating locks the vault.',
  updating: 'Updating…',
  update: 'Update',
});

export const appErrors = defineErrors('app', {
  language_unloaded: 'That language couldn’t be downloaded. Go online, then reload the page.',
});
