import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const addTexts = defineTexts('addTexts', {
  needsPin: '{{account}} needs its PIN',
  title: 'Add an account',
  scan: 'Scan QR code',
  fileHint: 'A picture of a QR code, or another app’s export.',
  dropHint: 'You can paste or drop it too.',
  or: 'or',
  linkOrKey: 'Link or setup key',
  keyHint: 'Services show the key beside the QR code, often under “Can’t scan it?”',
  add: 'Add',

  added: '{{account}} added',
  restored: '{{account}} is back in your list',
  duplicate: '{{account}} is already in your list',
  scanScreen: 'Scan my screen',
  paste: 'Paste',
});

export const addErrors = defineErrors('add', {
  nothing_to_paste:
    'The clipboard holds no link, key or picture that Tumbler may read. Copy one and try again, or paste it into the field.',
});
