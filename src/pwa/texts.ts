import { defineTexts } from '../i18n/app-catalog.ts';

/** Written into the page and the manifest at build time, since they are read before the app runs. */
export const shellTexts = defineTexts('shellTexts', {
  description: 'Two-factor codes, encrypted on your device and ready offline.',
  needsJavaScript:
    'Tumbler makes your codes on this device, and needs JavaScript to do so. Allow JavaScript for this site, then reload the page.',
  couldNotStart: 'Tumbler could not start',
  keepData: 'Don’t clear this site’s data: it holds your accounts.',
  rescue:
    'First keep a copy of your vault. It is encrypted; “Restore” and the Tumbler reader open it.',
  download: 'Download',
  repairLead:
    'Repair fetches the app again and leaves your accounts alone. If that doesn’t help, update your browser.',
  repair: 'Repair',
  unrepaired:
    'The site can’t send the app just now, so nothing was changed. Go online and try again.',
  notFound: 'There is no such page. Check the address.',
  scanShortcut: 'Scan QR code',
  searchShortcut: 'Search',
});
