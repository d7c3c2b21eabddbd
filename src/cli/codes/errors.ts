import { defineErrors } from '../../i18n/app-catalog.ts';

export const codeErrors = defineErrors('code', {
  no_match: 'No account matches “{{words}}”. “tumbler list” alone shows them all.',
  no_backup:
    'There is no Tumbler backup in “{{path}}”. Give --file the backup folder, or the file itself.',
  no_clipboard:
    'There is no clipboard to copy to. --copy needs pbcopy, clip, or a desktop with wl-copy, xclip or xsel. Install one, or leave out --copy.',
  copy_failed:
    'The code was not copied, as {{program}} failed. Check that it can reach your desktop.',
});
