import { defineTexts } from '../../../i18n/app-catalog.ts';

export const organiseTexts = defineTexts('organiseTexts', {
  done: 'Done',
  selectAll: 'Select all',
  selected: 'Selected: {{total}}',
  tag: 'Tag',
  pin: 'Pin',
  unpin: 'Unpin',
  export: 'Export',
  trash: 'Move to trash',
  changed: { one: '{{count}} account changed', other: '{{count}} accounts changed' },
  trashed: {
    one: '{{count}} account moved to the trash',
    other: '{{count}} accounts moved to the trash',
  },
  earlier: 'Move {{account}} up',
  later: 'Move {{account}} down',
  moved: '{{account}} is now number {{position}}',
});
