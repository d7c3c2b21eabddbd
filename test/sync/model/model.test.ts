import { expect, test } from 'vitest';
import { runs } from '../../support/property-runs.ts';
import { loadToday } from './load.ts';
import { firstFailure, parseStory, play } from './stories.ts';

const app = loadToday();

test('three devices keep the rules, whatever their users do', async () => {
  expect(await firstFailure(runs(1, 100), { app })).toBeUndefined();
});

const SHARED = 'A scan Counter; A connect; B connect; A sync';
const APART = 'A scan Counter; B scan Counter; A newKey Counter';

/** Each of these once broke a rule. `npm run model -- --play` shows one, given a seed. */
const STORIES = {
  'an old export, after erasing, does not bring the old key back': `${SHARED};
    A newKey Counter; A sync; B sync; A delete Counter; A emptyTrash; A importExport Counter`,
  'a correction survives the same new key typed elsewhere': `${SHARED};
    A newKey Counter; B newKey Counter; A correct Counter`,
  'a correction survives going back to its key elsewhere': `A scan Counter 6; A scan Counter;
    A correct Counter; A connect; B connect; B setClock Counter 1; B newKey Counter;
    A newKey Counter; A correct Counter 2`,
  'rows with other PINs become one when a correction links them': `A scan Pinned 6; A scan Pinned;
    B scan Pinned; B correct Pinned 1; C scan Pinned 5; C newKey Pinned 5`,
  'a correction of the old key adds no row on joining': `${APART}; B correct Counter`,
  'a transfer brings the new key to the old row': `${APART}; B receiveAccounts`,
  'a deleted account’s new key beats the old one': `${APART}; A delete Counter`,
  'the order of joining does not double a row': `${APART}; C scan Counter 6;
    B connect; C connect; A connect`,
  'a new key that was typed here and scanned there has one counter': `${SHARED};
    A newKey Counter; A spend; B delete Counter; B scan Counter 6`,
  'a deleted copy’s higher counter counts': 'A scan Counter; A importCounter Counter 0',
  'the higher counter of a copy with other digits counts':
    'A scan Counter; A importCounter Counter 1',
  'notes that were written apart are both kept': `${SHARED};
    A writeNote Counter; B writeNote Counter`,
  'tags that were added and removed apart merge': `${SHARED}; A toggleTag Counter 0; A sync;
    B sync; A toggleTag Counter 0; B toggleTag Counter 1`,
  'a device under a new key, in a new store, is told of its removal': `${SHARED};
    B moveStore; B replaceVaultKey; B sync; A moveStore; A removeDevice`,
  'devices that remove each other under different keys are told': `B moveStore; B replaceVaultKey;
    C moveStore; B removeDevice; C removeDevice`,
  'a correction beats an old export, though the key was replaced and erased in between': `A importExport Counter; A correct Counter; A connect; C connect; C newKey Counter;
    C delete Counter; C importExport Counter; C emptyTrash; C sync`,
  'a second erasure counts, though the account has outlived the first': `${SHARED}; C connect;
    B scan Counter; B sync; B undo; C newKey Counter; C delete Counter; C emptyTrash;
    B delete Counter; B emptyTrash`,
  'a transfer brings a counter that was set back and has caught up again': `B importExport Counter 1;
    C connect; B spend Counter; B connect Counter 7; C sync; B setBack Counter; B sync;
    B spend Counter; C receiveAccounts Counter 1; C sync`,
  'a transfer brings the equal counter of an account that was scanned apart': `${SHARED};
    A spend Counter; A sync; B sync; C scan Counter; C spend Counter; B receiveAccounts Counter 1;
    A setBack Counter; A sync; B sync`,
};

test.each(Object.entries(STORIES))('%s', async (_, story) => {
  // Seeds give other ids, which decide ties.
  for (const seed of [1, 2, 3, 4])
    expect(await play(parseStory(`${seed}: ${story}`), { app })).toBeUndefined();
});

test('the code that was called good restores what was called backed up', async () => {
  expect(await firstFailure(runs(1, 20), { app, site: true })).toBeUndefined();
});

const BACKED_UP = 'A add; A turnOn; A sync';

/** The same for the site's storage, which `--play` shows with `--site`. */
const SITE_STORIES = {
  'a key that was replaced apart does not overwrite the old code’s only file': `A add; A newCode;
    B restoreFromDevice; A typeCode; A sync; A add; A sync; B replaceKey; B pair 0; B sync;
    A sync; A followAdvice; A sync`,
  'a new key’s code does not retire the code of files that it cannot open': `${BACKED_UP};
    B restoreByCode; B sync; A add; A sync; B disconnect; B replaceKey; B pair 0; B newCode; B sync;
    B sync`,
  'joining another vault says to keep the old code': `${BACKED_UP}; B turnOn; B sync; A typeCode`,
  'a wiped host is noticed, though the next request fails': `${BACKED_UP}; A wipeHost;
    A dropRequest 2`,
  'a rolled-back file is noticed, though the next request fails': `${BACKED_UP}; A add; A sync;
    A rollBackHost; A outage 2`,
  'after a wipe, the old code stays until the new one works again': `${BACKED_UP};
    B restoreByCode; B sync; A newCode; A sync; A sync; A wipeHost; B sync; A crash 18`,
  'a left place is told, though the device was disconnected first': `${BACKED_UP}; A replaceKey;
    A newCode; A disconnect; A typeCode; A sync`,
  'a notice that the host has lost is put back': `${BACKED_UP}; B pair; B sync; C typeCode; C sync;
    B replaceKey; B newCode; B sync; C sync; A rollBackHost; C sync`,
  'another vault’s code is refused while its place has a ticket but no file': `A newCode;
    A typeCode; A showCode 27; A dropRequest 35; B typeCode 10`,
};

test.each(Object.entries(SITE_STORIES))('%s', async (_, story) => {
  expect(await play(parseStory(`1: ${story}`), { app, site: true })).toBeUndefined();
});
