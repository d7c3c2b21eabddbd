import { defineTexts } from '../../i18n/app-catalog.ts';

export const listTexts = defineTexts('listTexts', {
  organise: 'Select and arrange',

  all: 'All',
  pinned: 'Pinned',
  hasNote: 'Has a note',
  next: 'Next',
  found: { one: '{{count}} account found', other: '{{count}} accounts found' },
  searchAll: 'Search beyond this tag',
  start: 'Get started',
  shortcuts: 'Keyboard shortcuts',
  searchKey: 'Search, or just start typing',
  moveKeys: 'Move between accounts',
  copyKey: 'Copy the code, or the best match’s',
  backKey: 'Clear the search, or close',
  helpKey: 'Show this list',
  enter: 'Enter',
  escape: 'Esc',
  accounts: 'Accounts',
  search: 'Search',
  add: 'Add account',
  lock: 'Lock',
  settings: 'Settings',
  edit: 'Edit {{account}}',
  nextCode: 'Next code',
  counter: 'No. {{counter}}',
  tapForCode: 'Get a code',
  emptyTitle: 'No accounts yet',
  emptyLead:
    'In a service’s security settings, turn on two-factor authentication with an authenticator app. Then add the QR code or setup key that it shows.',
  noMatch: 'No account matches “{{query}}”.',
  damaged: {
    one: '{{count}} record in the vault is damaged and cannot be read. It has been kept, and the others are intact. If an account is missing, choose a backup under “Add account”.',
    other:
      '{{count}} records in the vault are damaged and cannot be read. They have been kept, and the others are intact. If accounts are missing, choose a backup under “Add account”.',
  },
  unsupported: {
    one: '{{count}} account needs a newer version of Tumbler. It has been kept; update to see it.',
    other:
      '{{count}} accounts need a newer version of Tumbler. They have been kept; update to see them.',
  },
});

export const viewTexts = defineTexts('viewTexts', {
  theme: 'Theme',
  system: 'Same as the system',
  light: 'Light',
  dark: 'Dark',
  black: 'Black',
  order: 'Order',
  name: 'By name',
  use: 'Most used first',
  hand: 'By hand',
  hideCodes: 'Hide codes until tapped',
  compact: 'Compact rows',
});
