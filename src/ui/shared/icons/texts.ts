import { defineErrors, defineTexts } from '../../../i18n/app-catalog.ts';

export const iconTexts = defineTexts('iconTexts', {
  change: 'Change icon',
  title: 'Icon',
  search: 'Find a service',
  automatic: 'Automatic',
  initials: 'Initials',
  ownPicture: 'Or use your own picture. It stays in your vault.',
  noMatch: 'There’s no icon for that name.',
  unavailable: 'Couldn’t load the icons. Go online and reload the page.',
});

export const iconErrors = defineErrors('icon', {
  unreadable:
    'This browser cannot make an icon from this file. Choose a PNG, JPEG or WebP picture.',
  locked: 'Tumbler locked while you were choosing a picture. Edit the account and choose it again.',
  too_large:
    'This picture has more than {{megapixels}} megapixels. Crop it, or choose a smaller one.',
});
