import { defineTexts } from '../../../i18n/app-catalog.ts';

export const installTexts = defineTexts('installTexts', {
  install: 'Install the app',
  iosWarning:
    'Install Tumbler first. Safari erases a vault kept in a tab after seven days without use, and the installed app has separate storage.',
  onIos: 'Tap Share, then “Add to Home Screen”, and open Tumbler from there.',
  elsewhere:
    'In the browser’s menu, choose “Install”, “Add to Home screen” or, in Safari on a Mac, “Add to Dock”. If there is none, bookmark this page: it works offline too.',
  separateStorage:
    'On Apple devices the installed app starts empty. Make a backup here, then choose “Restore” there.',
});
