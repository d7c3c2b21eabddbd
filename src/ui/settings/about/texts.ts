import { defineTexts } from '../../../i18n/app-catalog.ts';

export const aboutTexts = defineTexts('aboutTexts', {
  title: 'About',
  version: 'Version {{version}}',
  lead: 'Free software with no account and no tracking. It hasn’t been independently audited.',
  commit: 'Built from commit',
  noCommit: 'Not recorded',
  licences: 'Licences',
});
