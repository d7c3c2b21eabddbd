import { defineTexts } from '../../i18n/app-catalog.ts';

export const lendTexts = defineTexts('lendTexts', {
  title: 'Share codes',
  lead: 'Make a link that shows this account’s codes for a short time. The setup key stays with you.',
  duration: 'How long the link works',
  shortPeriod: 'This account’s codes change so often that a longer time won’t fit in a link.',
  longPeriod: 'Each code lasts {{duration}}, so the last one may still work after the link ends.',
  warning: 'Anyone with the link can see the codes until it ends. You can’t take it back.',
  create: 'Create link',
  give: 'Give this account for good instead',
  proofLead: 'An hour is a long time, so confirm that it’s you.',
  clockOff: 'This device’s clock is off, so the link would end at the wrong time.',
  correctClock: 'Correct it',
  onlyHere: 'Tumbler is running on this computer, so the link won’t open on any other device.',
  noSite:
    'A link needs a Tumbler site to open on, and this extension isn’t connected to one. Share the codes from Tumbler’s website or your phone instead.',
  worksUntil: 'The link works until {{time}}',
  ended: 'That link has run out. You can make a new one.',
  link: 'Link',
  share: 'Send link…',
  notShared: 'The link wasn’t sent. Copy it instead.',
  copy: 'Copy link',
  qrCode: 'QR code of the link',
});
