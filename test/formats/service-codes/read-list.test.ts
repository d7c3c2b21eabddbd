import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCodeList } from '../../../src/formats/service-codes/read-list.ts';
import { runs } from '../../support/property-runs.ts';
import { listedSamples, NO_SAMPLES, samplePath } from '../../support/samples.ts';

const codesIn = (entries) => entries.filter(({ isCode }) => isCode).map(({ text }) => text);
const readings = (text) => readCodeList(text).readings.map(codesIn);
const leftOut = (text) =>
  readCodeList(text).readings[0].flatMap(({ text, isCode }) => (isCode ? [] : [text]));
const lines = (codes, write = (code, _number) => code) =>
  codes.map((code, at) => write(code, at + 1)).join('\n');

const SPACED = ['1234 5678', '2345 6789', '3456 7890', '4567 8901'];
const DASHED = ['a1b2c-3d4e5', 'f6a7b-8c9d0', '0e1f2-a3b4c'];
const FOURS = ['abcd efgh ijkl', 'mnop qrst uvwx'];
const DIGITS = ['80417263', '05529184', '73310962', '19846027'];
const EIGHTS = ['k3gj37kw', 'qzhtwmxr', '8yfa5uoe', 'yjd67rwi'];
const MIXED = ['aB3dE9xZ', 'Qw7rT2yu', 'mN4bV8cX', 'pLkjHgfD'];
const HALVES = ['k3gj-37kw', 'qzht-wmxr', '8yfa-5uoe', 'yjd6-7rwi'];
const UPPER = ['CY7F-QBXW-8VK2', 'MSGU-DYXF-GKTY', '2NLH-WVJM-FHF2'];
const STEAM = ['7KQ2M4X', 'BCDFGHJ', 'R8T5V3W', 'N2P6Y9C'];
const HEX = ['9f', '3c', 'a7'].map((start) => start + '0123456789abcdef'.repeat(4).slice(2));
const MICROSOFT = 'QF7V4-XE4WC-6193L-BAYZF-W664Z';
const APPLE = 'K7QD-2MXP-WRTB-94HC-LZ3F-8NVG-YJ5A';
const PHRASE = 'lantern otter gravel mimic pond velvet cactus ribbon ash thunder maple violet';

describe('a list is read for certain', () => {
  test.each([
    ['one a line', `${DASHED.join('\r\n')}\r\n`, DASHED],
    ['on one line', DASHED.join(' '), DASHED],
    ['with commas', SPACED.join(', '), SPACED],
    ['with slashes', DIGITS.join('/'), DIGITS],
    ['in groups of four', lines(FOURS), FOURS],
    [
      'in uneven groups',
      '123 456 78\t234 567 89\n345 678 90',
      ['123 456 78', '234 567 89', '345 678 90'],
    ],
    ['in columns', '1234 5678    2345 6789\n3456 7890\t4567 8901', SPACED],
    ['with bullets', lines(DASHED, (code) => `* ${code}`), DASHED],
    ['with indented bullets', lines(DASHED, (code) => `  - ${code}`), DASHED],
    ['with boxes', lines(EIGHTS, (code) => `- [ ] ${code}`), EIGHTS],
    ['numbered', lines(SPACED, (code, n) => `${n}. ${code}`), SPACED],
    ['numbered with a colon', lines(UPPER, (code, n) => `${n}: ${code}`), UPPER],
    ['numbered with only a space', lines(SPACED, (code, n) => `${n + 8} ${code}`), SPACED],
    ['numbered with only a dot', lines(DIGITS, (code, n) => `${n + 7}.${code}`), DIGITS],
    ['numbered with only a dash', lines(DASHED, (code, n) => `${n}-${code}`), DASHED],
    ['numbered on lines of their own', lines(DIGITS, (code, n) => `${n}.\n${code}`), DIGITS],
    [
      'numbered on one line',
      lines(SPACED, (code, n) => `${n + 8}. ${code}`).replaceAll('\n', ' '),
      SPACED,
    ],
    [
      'numbered across columns',
      '1. 1234 5678\t\t2. 2345 6789\n3. 3456 7890   4. 4567 8901',
      SPACED,
    ],
    ['numbered and aligned', ' 9. 1234 5678\n10. 2345 6789', SPACED.slice(0, 2)],
    [
      'whose codes start with two digits',
      '81-402913\n17-550326\n46-918270',
      ['81-402913', '17-550326', '46-918270'],
    ],
    ['as JSON', JSON.stringify({ created: '2026-03-03T09:41:00Z', codes: DASHED }), DASHED],
    [
      'as a table',
      `| Code | State |\n|---|---|\n${lines(EIGHTS, (code) => `| ${code} | unused |`)}`,
      EIGHTS,
    ],
    ['with a heading and a sentence', `Your codes:\n${lines(DASHED)}\nKeep them safe.`, DASHED],
    ['with a comma in its sentence', `If you lose your phone, use one.\n${lines(DASHED)}`, DASHED],
    ['under a title', `SAVE YOUR BACKUP CODES\n\n${lines(SPACED)}`, SPACED],
    ['with words in its shape', `${lines(FOURS)}\nPlease keep them safe.`, FOURS],
    ['with buttons as long as a code', `Recovery\n${lines(EIGHTS)}\nDownload\nPrint`, EIGHTS],
    ['in mixed case, with buttons', `${lines(MIXED)}\nDownload`, MIXED],
    ['with a user name as long as a code', `user1984\n${lines(DIGITS)}`, DIGITS],
    ['with a label on its first line', `Backup codes: ${lines(DIGITS)}`, DIGITS],
    ['with a label on each line', lines(EIGHTS, (code, n) => `Code ${n}: ${code} copy`), EIGHTS],
    ['with a word as long as a group', `code ${lines(SPACED)} used`, SPACED],
    [
      'with symbols',
      '#k3$j37w\nq9h!wmx*\n8y%a5u&e\nyj7?r2wi',
      ['#k3$j37w', 'q9h!wmx*', '8y%a5u&e', 'yj7?r2wi'],
    ],
    [
      'with a page’s own spaces and dashes',
      '\u200e1234\u00a05678\nab12\u2011cd34',
      ['1234 5678', 'ab12-cd34'],
    ],
    [
      'on one line with its label and buttons',
      `Your codes are ${EIGHTS.join(' ').replace(/\w{8}/g, '$&zz')} Download`,
      EIGHTS.map((code) => `${code}zz`),
    ],
    ['with a button stuck to each code', lines(DASHED, (code) => `${code}Copy`), DASHED],
    [
      'of words',
      'apple-river-stone\nkiwi-mountain-fern\nsign-in',
      ['apple-river-stone', 'kiwi-mountain-fern'],
    ],
    ['of groups in random case', 'Key: 4fGh Npqr 2wXy', ['4fGh Npqr 2wXy']],
    ['of groups after a word of their length', 'Your code ABCD EF12 GH34', ['ABCD EF12 GH34']],
    ['of one code and an account number', `Account: 123456789012\n${MICROSOFT}`, [MICROSOFT]],
    ['of one code that wraps', MICROSOFT.replace('F-W', 'F-\nW'), [MICROSOFT]],
    ['pasted twice', lines([...DASHED, ...DASHED]), DASHED],
    ['of two shapes', lines([...SPACED, ...DASHED]), [...SPACED, ...DASHED]],
    [
      'like Google’s',
      'SAVE YOUR BACKUP CODES\nKeep these backup codes somewhere safe but accessible.\n\n1. 1234 5678\t\t3. 3456 7890\n2. 2345 6789\t\t4. 4567 8901\n\n(ida1984@example.com)\n\n* You can only use each backup code once.\n* Need more? Visit https://g.example/2sv\n* These codes were generated on: Mar 3, 2026.',
      SPACED,
    ],
    [
      'like Discord’s',
      `These are your backup codes for account ida@example.com. Keep them safe, and read-only!\n\n${lines(HALVES, (code) => `* ${code} `)}`,
      HALVES,
    ],
    [
      'like Steam’s',
      `Steam Guard backup codes for ida_1984\nGENERATE NEW ACCOUNT CODES\n${lines(STEAM)}`,
      STEAM,
    ],
    ['like npm’s', lines(HEX), HEX],
    [
      'with an account number',
      `Account ID: 123456789012\nCall +1 555 010 4477\n${lines(DASHED)}`,
      DASHED,
    ],
    ['like Microsoft’s', `Office365\nYour new code is ${MICROSOFT}.\n03/03/2026`, [MICROSOFT]],
    ['like Apple’s', `Recovery Key\n${APPLE}\nida@example.com`, [APPLE]],
    ['of one code in letters', 'Your backup code is abcd efgh ijkl', ['abcd efgh ijkl']],
    [
      'in German',
      `Wiederherstellungscodes\nBewahre folgende Codes sicher auf.\n${lines(EIGHTS)}\nErstellt am 3.3.2026 um 9:41`,
      EIGHTS,
    ],
    ['in Russian', `Резервные коды\nкод ${lines(EIGHTS)}\nзагрузка`, EIGHTS],
    [
      'in Japanese',
      `Googleのバックアップコード\n${lines(SPACED, (code, n) => `コード${n}は${code}です。`)}\n2026年3月3日`,
      SPACED,
    ],
    ['in Korean', `복구 코드는 ${MICROSOFT}입니다`, [MICROSOFT]],
    ['as a phrase', `Your recovery phrase\n${PHRASE}\nDownload`, [PHRASE]],
    ['as a numbered phrase', lines(PHRASE.split(' '), (word, n) => `${n}. ${word}`), [PHRASE]],
    ['with no code', 'Download\nKeep these somewhere safe.\n2026-03-03', []],
  ])('%s', (_, text, codes) => {
    expect(readings(text)).toEqual([codes]);
    expect(readCodeList(text).isUnsure).toBe(false);
  });
});

test('what is left out is reported, without numbers and rules', () => {
  const text = `Fernhill\n=====\n${lines([...DASHED, 'f6a7b-8c'], (code, n) => `${n}. ${code}`)}\nMade 2026-03-03`;
  expect(leftOut(text)).toEqual(['Fernhill', 'f6a7b-8c', 'Made 2026-03-03']);
});

describe('where codes cannot be told apart for certain', () => {
  test.each([
    ['run together', DIGITS.join(''), DIGITS],
    ['run together with their dashes', DASHED.join(''), DASHED],
    ['run together with their spaces', SPACED.join(''), SPACED],
    ['groups on one line', SPACED.join(' '), SPACED],
    ['columns one space apart', '1234 5678 2345 6789\n3456 7890 4567 8901', SPACED],
    ['groups that wrap', '1234 5678 2345 6789 3456 7890\n4567 8901', SPACED],
  ])('%s are kept whole, and the split is offered', (_, text, codes) => {
    const [first, ...others] = readings(text);
    expect(first).toEqual(text.split('\n'));
    expect(others).toContainEqual(codes);
    expect(readCodeList(text).isUnsure).toBe(true);
  });

  test('short codes on one line can also be kept as one', () => {
    expect(readings(DIGITS.join(' '))).toEqual([DIGITS, [DIGITS.join(' ')]]);
  });

  test('a run that divides into nothing is still doubted', () => {
    expect(readCodeList(HEX[0].slice(3))).toMatchObject({
      isUnsure: true,
      readings: { length: 1 },
    });
  });
});

test.each([
  [' \n\t', 'code_list.empty'],
  ['word '.repeat(10_001), 'code_list.too_long'],
  [lines(Array.from({ length: 201 }, (_, at) => `${10_000_000 + at}`)), 'code_list.over_limit'],
])('text %# is refused, not cut', (text, key) => {
  expect(() => readCodeList(text)).toThrow(expect.objectContaining({ key }));
});

const samples = listedSamples('reports-2/manifest.json');
if (samples.length === 0) test.skip(`services’ lists from public reports: ${NO_SAMPLES}`);
for (const { file, kind, backupCodes } of samples.filter((sample) => sample.backupCodes))
  test(file, () => {
    const found = readings(readFileSync(samplePath('reports-2', file), 'utf8'));
    if (kind === 'backup-codes-run-together') expect(found.slice(1)).toContainEqual(backupCodes);
    else expect(found).toEqual([backupCodes]);
  });

test('whatever its shape, marks and surroundings, a list gives its codes in order', () => {
  const LOWER = 'abcdefghijklmnopqrstuvwxyz0123456789';
  const list = fc
    .tuple(
      fc.constantFrom('0123456789', '0123456789abcdef', LOWER, LOWER.toUpperCase()),
      fc.constantFrom(
        'xxxxxxxx',
        'xxxx xxxx',
        'xxxxx-xxxxx',
        'xxxx-xxxx-xxxx',
        'xxxx xxxx xxxx',
        'x'.repeat(20),
      ),
    )
    .chain(([alphabet, shape]) => {
      const character = fc.noBias(fc.constantFrom(...alphabet));
      const code = fc.tuple(
        ...[...shape].map((sign) => (sign === 'x' ? character : fc.constant(sign))),
      );
      return fc.uniqueArray(
        code.map((signs) => signs.join('')),
        { minLength: 5, maxLength: 16 },
      );
    });
  const mark = fc.constantFrom(
    'C',
    'N. C',
    'N.C',
    'N: C',
    'N) C',
    'N C',
    '#N C',
    '• C',
    '[ ] C',
    '"C",',
    'Code N: C',
    '备用码N：C',
  );
  const prose = fc.subarray([
    'Fernhill',
    'Download',
    'Print',
    '==========',
    '2026-03-03',
    '03.03.2026 09:41',
    'ida1984@example.com',
    'https://example.com/2fa/12345678',
    'Each recovery code signs you in once.',
    'Conservez ces codes en lieu sûr.',
    '各コードは1回のみ使用できます。',
    'رموز النسخ',
  ]);
  const gap = fc.constantFrom('\n', '\r\n', '\n\n', '\t', '    ');
  fc.assert(
    fc.property(list, mark, gap, prose, prose, (codes, mark, gap, before, after) => {
      const items = codes.map((code, at) =>
        mark.replace(/N|C(?!o)/g, (sign) => (sign === 'N' ? at + 1 : code)),
      );
      expect(readings([...before, items.join(gap), ...after].join('\n'))[0]).toEqual(codes);
    }),
    runs(26, 500),
  );
});

test('no long word of any text is lost: it is in a code or in what was left out', () => {
  const word = fc.stringMatching(/^[a-zA-Z0-9]{1,12}$/);
  const gap = fc.constantFrom(' ', '\n', '\t', '-', '. ', ': ', ', ', '・', '码', '/', '@');
  fc.assert(
    fc.property(fc.array(fc.tuple(word, gap), { minLength: 1, maxLength: 30 }), (pairs) => {
      const [entries] = readCodeList(pairs.flat().join('')).readings;
      const shown = entries.map(({ text }) => text).join('\n');
      for (const [word] of pairs) if (word.length > 2) expect(shown).toContain(word);
    }),
    runs(27, 500),
  );
});
