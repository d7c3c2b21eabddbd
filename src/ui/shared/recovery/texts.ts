import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const recoveryTexts = defineTexts('recoveryTexts', {
  title: 'Recovery code',
  lead: 'A recovery code gets you back in if you forget your passphrase. First, confirm that it’s you.',
  keepCode:
    'This code gets you in if you forget your passphrase, and you see it only once. Print it, save it or write it down, and keep it away from this device.',
  endsEarlier:
    'Any earlier code stops unlocking Tumbler once you confirm this one. Keep the earlier code until you’ve made a new backup, as older backups still need it.',
  endedElsewhere:
    'Your recovery code was just changed in another tab or on another device. This one won’t work unless you confirm it.',
  wroteDown: 'I have kept it',
  typeBack: 'Last two groups of the code',
  typeBackHint: 'Type them from your copy, so you know it’s right.',
  confirm: 'Confirm',
  showAgain: 'Show the code again',
  done: 'Recovery code saved. Now make a new backup, so the code opens that too.',
  endsUnconfirmed:
    'This is a new code. The one that you saw before and didn’t confirm will stop working, so keep this one in its place. If you’ve saved a backup file since, keep both codes until you’ve made a new one.',
  paperTitle: 'Tumbler recovery code',
  pageExplains: 'The page that you print or save also says how to get your accounts back.',
  pageConnects:
    'The page that you print or save also has your sync connection, so it alone opens your accounts. Lock it away.',
  savedAs: 'Saved as {{name}}. It isn’t encrypted, so move it off this device, to somewhere safe.',
  oldCodeEnded:
    'Your old recovery code no longer unlocks Tumbler, so here’s a new one. Keep the old one until you’ve made a new backup.',
  stillWorks:
    'Your new passphrase is set, and your recovery code still works. Keep it. Replace it only if someone else may have seen it.',
  replace: 'Replace the recovery code',
});

/** In place of some of those, where the site keeps the backup. */
export const siteCodeTexts = defineTexts('siteCodeTexts', {
  keepCode:
    'If you lose this device, this code brings your accounts back. Your passphrase alone can’t. You see it only once, and anyone who has it can open your accounts, so keep it safe and away from this device.',
  endsEarlier:
    'Your earlier code stops unlocking Tumbler once you confirm this one, but for 30 days it still opens this site’s earlier copies. If someone else may have it, replace the vault key under Settings › Change passphrase.',
  keyReplaced:
    'Your backup starts afresh under this new code. Connect each of your other devices again with it.',
  usedReplacedCode:
    'The code that you used will stop working. Unless you have the newer one, make a new code now, or you won’t be able to restore again.',
  done: 'Recovery code saved',
});

export const recoveryFormErrors = defineErrors('recovery_form', {
  mismatch: 'That doesn’t match the end of the code. Show the code again and check your copy.',
});

export const recoverySheetTexts = defineTexts('recoverySheetTexts', {
  title: 'How to get your Tumbler accounts back',
  madeOn: 'Printed on {{date}}',
  code: 'Your recovery code',
  place: 'Where you keep your backup file',
  lostTitle: 'If you lose your device',
  lost: 'Open {{address}} on another one and choose “Restore”. Pick your latest backup file, then type your passphrase or recovery code. The code holds no accounts, and opens only backups made after it.',
  lostWithSite:
    'On another one, open {{address}}, choose “Restore” and “Use my recovery code”, and type your code.',
  lostExtension:
    'Open Tumbler on another one, as the extension or the web app, and choose “Restore”. Pick your latest backup file, then type your passphrase or recovery code. The code holds no accounts, and opens only backups made after it.',
  lostExtensionWithSite:
    'On another one, open Tumbler’s site or its extension, choose “Restore” and “Use my recovery code”, and type your code. If it asks for the site address, type {{address}}',
  synced: 'If you use sync, you can restore from your sync folder there too.',
  forgotTitle: 'If you forget your passphrase',
  forgot: 'Choose “Forgot passphrase?” on the lock screen, and type your recovery code.',
  goneTitle: 'If the site is gone',
  goneExtensionTitle: 'If you can’t get Tumbler',
  gone: 'A backup file opens without it. Tumbler offers the file tumbler-reader.html with each backup: keep the two together, open that file in a computer’s browser, and pick your backup.',
  warning:
    'Anyone with your recovery code and your backup can get your codes, so keep them apart. Make a new backup after you add an account.',
  connectedWarning:
    'With your recovery code on it, this sheet alone is enough to reach your vault and open it, from anywhere. Lock it away.',
  printLead:
    'This page says how to get your accounts back. Tumbler can’t show your recovery code again, so copy it onto the page by hand, and keep that somewhere safe.',
  name: 'Print instructions',
  connection: 'Your sync connection',
  connectionLead:
    'On a new device, choose “Restore”, “Restore from a sync folder”, then “Use a connection code”, and scan this.',
  folderLead:
    'On a new device, get a copy of this folder, then choose “Restore” and “Restore from a sync folder”.',
});
