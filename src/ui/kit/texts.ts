import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const commonTexts = defineTexts('commonTexts', {
  appName: 'Tumbler',
  close: 'Close',
  dismiss: 'Dismiss',
  cancel: 'Cancel',
  working: 'Working…',
  showMore: 'Show more',
  chooseFile: 'Choose file',
  continue: 'Continue',
  done: 'Done',
  retry: 'Try again',
  save: 'Save',
  undo: 'Undo',
  notNow: 'Not now',
  show: 'Show',
  hide: 'Hide',
  advanced: 'Advanced',

  copy: 'Copy',
  copied: 'Copied',
  download: 'Download',
  share: 'Share or save…',
  saved: 'Saved as {{name}}. Check that it arrived.',
  maybeSaved:
    'This app’s downloads sometimes save nothing. Look for the file in Files before you rely on it.',
  notShared: 'The file wasn’t shared. Try again, or download it.',
  print: 'Print',
  back: 'Back',

  discardQuestion: 'Discard what you entered?',
  keepEditing: 'Keep editing',
  discard: 'Discard',
});

export const copyErrors = defineErrors('clipboard', {
  refused: 'The browser refused to copy. Try again, or type it in.',
});

export const sheetErrors = defineErrors('sheet', {
  lost_to_lock:
    'Tumbler locked before you saved, so what you were entering is gone. Please enter it again.',
});
