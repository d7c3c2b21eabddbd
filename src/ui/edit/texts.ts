import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const editTexts = defineTexts('editTexts', {
  title: 'Edit account',
  newKey: 'New setup key',
  newKeyHint: 'Leave empty to keep the current one.',
  newCounterKeyHint:
    'Leave empty to keep the current one. A new key starts at counter 0, unless you change the counter too.',
  saved: 'Saved {{account}}',
  showKey: 'Show QR code and key',
  formerKeys: 'Earlier setup keys',
  formerKeysLead:
    'Keys that this account had before, newest first. Using one again keeps the present key here too.',
  keyEnding: 'Key ending in {{ending}}',
  bringBack: 'Use again',
  delete: 'Delete',
  deleted: '{{account}} moved to the trash',
  newTags: 'New tags',
  newTagsHint: 'Separate them with commas.',
  note: 'Note',
  pinToTop: 'Pin to the top',
  tags: 'Tags',
});

export const editErrors = defineErrors('edit', {
  link_as_key:
    'This is a link. Enter only the setup key here, or add the link under “Add account”.',
});
