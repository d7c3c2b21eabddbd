import { defineTexts } from '../../i18n/app-catalog.ts';

export const capabilityTexts = defineTexts('capabilityTexts', {
  'secure-context':
    'This page is not served over HTTPS, so the browser allows it neither encryption nor the camera. Open it at an https:// address, or on localhost.',
  webcrypto:
    'This browser lacks WebCrypto, which encrypts your accounts. Update it, or use another browser.',
  indexeddb:
    'This browser does not let Tumbler store data (IndexedDB). Allow site data, exempt this site from Lockdown Mode, or use another browser.',
  'web-locks':
    'This browser lacks Web Locks, which keep tabs from overwriting each other. Update it, exempt this site from Lockdown Mode, or use another browser.',
  worker:
    'This browser lacks Web Workers, which Tumbler needs to check your passphrase. Update it, or use another browser.',
  dialog: 'This browser is too old to show Tumbler’s dialogs. Update it, or use another browser.',
});
