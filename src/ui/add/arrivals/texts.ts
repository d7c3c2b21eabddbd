import { defineErrors } from '../../../i18n/app-catalog.ts';

export const arrivalErrors = defineErrors('arrival', {
  share_lost:
    'What you shared didn’t reach Tumbler, so nothing was added. Share it again, or add it here.',
  share_too_large:
    'What you shared is larger than {{megabytes}} MB, so nothing was added. Share fewer or smaller files.',
  share_empty:
    'The other app didn’t share a picture, file or link. Save what you want to add, then choose it here.',
  file_unreadable:
    'Tumbler couldn’t read the file you opened. It may have moved, so try choosing it here.',
});
