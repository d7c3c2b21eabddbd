import { defineTexts } from '../../i18n/app-catalog.ts';

export const agentTexts = defineTexts('agentTexts', {
  unlockedForMinutes: {
    one: 'Unlocked. Tumbler locks after {{count}} minute unused, or when you run “tumbler lock”.',
    other:
      'Unlocked. Tumbler locks after {{count}} minutes unused, or when you run “tumbler lock”.',
  },
  unlockedForSeconds: {
    one: 'Unlocked. Tumbler locks after {{count}} second unused, or when you run “tumbler lock”.',
    other:
      'Unlocked. Tumbler locks after {{count}} seconds unused, or when you run “tumbler lock”.',
  },
  locked: 'Locked.',
  alreadyLocked: 'Tumbler is already locked.',
  unsentCounter:
    'Caution: a counter may not have reached your other devices, which would then repeat a code. Run “tumbler list” once this computer can sync, to send the counter.',
  cutShort:
    'Caution: a sync was cut short. If you used a counter-based code, your other devices may repeat it. Run “tumbler list” once this computer can sync, to send the counter.',
  failing: {
    one: 'Syncing has had a problem for {{count}} day, so accounts here may be out of date.',
    other: 'Syncing has had a problem for {{count}} days, so accounts here may be out of date.',
  },
});
