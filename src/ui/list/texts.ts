import { defineTexts } from '../../i18n/app-catalog.ts';

export const listTexts = defineTexts('listTexts', {
  organise: 'Select and arrange',

  all: 'All',
  pinned: 'Pinned',
  hasNote: 'Has a note',
  next: 'Next',
  nextCopied: 'Next code copied',
  found: { one: '{{count}} account found', other: '{{count}} accounts found' },
  searchAll: 'Search all accounts',
  scan: 'Scan a QR code',
  scanScreen: 'Scan a code on my screen',
  otherWays: 'Can’t scan it?',
  import: 'Import from another app',
  shortcuts: 'Keyboard shortcuts',
  searchKey: 'Search, or just start typing',
  moveKeys: 'Move between accounts',
  copyKey: 'Copy the selected code, or the top result',
  menuKey: 'Open an account’s menu',
  backKey: 'Clear the search, or go back',
  helpKey: 'Show these shortcuts',
  enter: 'Enter',
  escape: 'Esc',
  shiftF10: 'Shift + F10',
  accounts: 'Accounts',
  search: 'Search',
  add: 'Add account',
  lock: 'Lock',
  settings: 'Settings',
  edit: 'Edit {{account}}',
  copy: 'Copy the code for {{account}}',
  nextCode: 'Next code',
  counter: 'No. {{counter}}',
  tapForCode: 'Get a code',
  emptyTitle: 'No accounts yet',
  emptyLead:
    'Turn on two-factor authentication in a website’s security settings, then scan the QR code it shows you.',
  allTrashed: 'All your accounts are in the trash',
  showTrash: 'Show the trash',
  noMatch: 'No accounts match “{{query}}”.',
  onlySimilar: 'No exact match for “{{query}}”. Showing similar names.',
  damaged: {
    one: '{{count}} record in the vault is damaged and can’t be read. Nothing was deleted, and the rest are fine. If an account is missing, tap “Add account” and choose a backup.',
    other:
      '{{count}} records in the vault are damaged and can’t be read. Nothing was deleted, and the rest are fine. If accounts are missing, tap “Add account” and choose a backup.',
  },
  unsupported: {
    one: '{{count}} account needs a newer version of Tumbler. It’s still here. Update to see it.',
    other:
      '{{count}} accounts need a newer version of Tumbler. They’re still here. Update to see them.',
  },
});

export const rowMenuTexts = defineTexts('rowMenuTexts', {
  copyNext: 'Copy next code',
  edit: 'Edit',
  backupCodes: 'Backup codes',
  shareCodes: 'Share codes',
  showQr: 'Show QR code',
  delete: 'Delete',
  pinned: '{{account}} pinned to the top',
  unpinned: '{{account}} unpinned',
});

export const viewTexts = defineTexts('viewTexts', {
  theme: 'Theme',
  system: 'Match my device',
  light: 'Light',
  dark: 'Dark',
  black: 'Black',
  order: 'Order',
  name: 'By name',
  use: 'Most used first',
  recent: 'Recently used',
  hand: 'My own order',
  hideCodes: 'Hide codes until tapped',
  compact: 'Compact rows',
});
