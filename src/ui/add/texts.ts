import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const addTexts = defineTexts('addTexts', {
  needsPin: '{{account}} needs its PIN',
  title: 'Add an account',
  scan: 'Scan QR code',
  fileHint: 'A picture of a QR code, or an export file.',
  dropHint: 'You can also paste or drop it here.',
  or: 'or',
  linkOrKey: 'Link or setup key',
  keyHint: 'You’ll find the key next to the QR code, often under “Can’t scan it?”',
  add: 'Add',

  added: '{{account}} added',
  restored: '{{account}} is back in your list',
  duplicate: '{{account}} is already in your list',
  scanScreen: 'Scan my screen',
  paste: 'Paste',
});

export const addErrors = defineErrors('add', {
  nothing_to_paste:
    'Tumbler couldn’t find a link, key or picture on your clipboard. Copy one and try again, or paste it into the field.',
});
