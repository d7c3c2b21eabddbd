import { expect, test } from 'vitest';
import { planExport } from '../../../src/formats/writers/losses.ts';
import { TARGETS } from '../../../src/formats/writers/targets.ts';
import { secretFromKeyText } from '../../../src/otp/key-text.ts';
import { normaliseSettings } from '../../../src/otp/settings.ts';
import { draft } from '../../support/vault.ts';

const account = (overrides) => ({ ...draft(overrides), ...normaliseSettings(draft(overrides)) });
const motp = (key, pin = '1234') => ({ type: 'motp', secret: secretFromKeyText('motp', key), pin });
const TIME_BASED = ['bitwarden', 'bitwarden-authenticator', 'keepassxc', 'proton'];
const each = (ids, reason) => Object.fromEntries(ids.map((id) => [id, reason]));
const NO_PIN_TYPES = each([...TIME_BASED, '2fas', 'ente', 'google'], 'type');

test.each([
  ['an ordinary account', {}, {}],
  ['HOTP', { type: 'hotp' }, each(TIME_BASED, 'type')],
  ['Steam', { type: 'steam' }, { google: 'type' }],
  ['Yandex', { type: 'yandex', secret: 'LA2V6KMCGYMWWVEW64RNP3JA3I', pin: '1180' }, NO_PIN_TYPES],
  ['mOTP', motp('e3152afee62599c8'), NO_PIN_TYPES],
  ['mOTP in capitals', motp('E3152AFEE62599C8'), { ...NO_PIN_TYPES, aegis: 'key' }],
  ['mOTP with a short key', motp('e3152afe'), { ...NO_PIN_TYPES, stratum: 'key' }],
  [
    'mOTP with a long PIN',
    motp('e3152afee62599c8', '12345'),
    { ...NO_PIN_TYPES, stratum: 'pinLength' },
  ],
  ['SHA-512', { algorithm: 'SHA-512' }, {}],
  [
    'SHA-384',
    { algorithm: 'SHA-384' },
    each([...TIME_BASED, 'aegis', 'ente', 'google', 'stratum'], 'algorithm'),
  ],
  ['5 digits', { digits: 5 }, each(['google', 'stratum'], 'digits')],
  ['9 digits', { digits: 9 }, each(['2fas', 'google'], 'digits')],
  ['10 digits', { digits: 10 }, each([...TIME_BASED, '2fas', 'google'], 'digits')],
  [
    'HOTP with 9 digits',
    { type: 'hotp', digits: 9 },
    { ...each(TIME_BASED, 'type'), ...each(['2fas', 'google', 'stratum'], 'digits') },
  ],
  [
    'a counter of 32 bits',
    { type: 'hotp', counter: 2 ** 31 },
    { ...each(TIME_BASED, 'type'), '2fas': 'counter' },
  ],
  ['60 seconds', { period: 60 }, { google: 'period' }],
  ['45 seconds', { period: 45 }, each(['2fas', 'google'], 'period')],
  ['a day', { period: 86_400 }, each(['2fas', 'google', 'proton'], 'period')],
  ['a key of one byte', { secret: 'GE' }, { '2fas': 'key' }],
  ['decimal codes under the issuer Steam', { issuer: 'STEAM' }, { ente: 'steamName' }],
  ['a very long name', { name: 'é'.repeat(400) }, each(['bitwarden', 'google'], 'tooLong')],
])('%s is left out just where it would fail', (_, overrides, expected) => {
  const reasons = Object.entries(TARGETS).flatMap(([id, target]) =>
    planExport([account(overrides)], target).leftOut.map(({ reason }) => [
      id,
      reason.key.replace('lossTexts.', ''),
    ]),
  );
  expect(Object.fromEntries(reasons)).toEqual(expected);
});

test.each(['2fas', 'stratum'])('%s gets the first usable account of each key', (id) => {
  const all = [draft({ type: 'hotp', digits: 10 }), draft(), draft({ name: 'second' })];
  const { carried, leftOut } = planExport(all, TARGETS[id]);
  expect(carried).toEqual([all[1]]);
  expect(leftOut.map(({ reason }) => reason.key)).toEqual([
    'lossTexts.digits',
    'lossTexts.sameKey',
  ]);
  expect(planExport(all, TARGETS.aegis).carried).toEqual(all);
});

const CODES = [{ field: 'serviceCode:0001', code: '12345678', used: false }];

test.each([
  ['links', { note: '', tags: [], pinned: false, icon: '', serviceCodes: [] }, undefined],
  ['links', { pinned: true }, ['pinned']],
  ['paper', { note: 'x', tags: ['a', 'b'] }, ['note', 'tags']],
  ['paper', { name: 'x'.repeat(201) }, ['fullName']],
  ['aegis', { note: 'x', icon: 'initials', serviceCodes: CODES }, ['serviceCodes', 'icon']],
  ['2fas', { tags: ['a'] }, undefined],
  ['2fas', { tags: ['a', 'b'] }, ['otherTags']],
  ['bitwarden', { note: 'x'.repeat(7_439) }, undefined],
  ['bitwarden', { note: 'x'.repeat(7_440), tags: ['é'.repeat(400), 'b'] }, ['note', 'tags']],
  ['keepassxc', { note: 'x', tags: ['a', 'b'], pinned: true }, ['pinned']],
  ['proton', { name: 'host:root' }, ['fullName']],
])('%s names exactly what an account loses (%#)', (id, details, lost) => {
  expect(planExport([draft(details)], TARGETS[id]).reduced[0]?.lost).toEqual(lost);
});

test('an account that is left out is not also said to lose details', () => {
  const { leftOut, reduced } = planExport([draft({ period: 60, note: 'x' })], TARGETS.google);
  expect([leftOut.length, reduced.length]).toEqual([1, 0]);
});
