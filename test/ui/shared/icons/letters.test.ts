import { expect, test } from 'vitest';
import { colourOf, LETTER_COLOURS, lettersOf } from '../../../../src/ui/shared/icons/letters.ts';
import { contrast } from './contrast.ts';

test.each([
  ['Delta Dental', 'DD'],
  ['Fern & finch', 'FF'],
  ['tallyho', 'Ta'],
  ['Q', 'Q'],
  ['ida@example.org', 'Id'],
  ['https://www.example.org', 'Ex'],
  ['e\u0301cole', 'Éc'],
  ['сбер банк', 'СБ'],
  ['ßeta', 'ße'],
  ['किताब', 'किता'],
  ['支付宝', '支'],
  ['𠮷野家', '𠮷'],
  ['카카오 뱅크', '카'],
  ['👩‍👩‍👧 Family bank', 'FB'],
  ['🔑', ''],
  ['', ''],
])('%j has the letters %j', (title, letters) => {
  expect(lettersOf(title)).toBe(letters);
});

test('white is readable on every colour', () => {
  for (const colour of LETTER_COLOURS)
    expect(contrast(colour, '#ffffff'), colour).toBeGreaterThanOrEqual(4.5);
});

test('an issuer keeps its colour, and like names spread over all of them', () => {
  expect(colourOf(' DELTA dental')).toBe(colourOf('Delta Dental'));
  const colours = Array.from({ length: 100 }, (_, index) => colourOf(`Server ${index}`));
  expect(new Set(colours).size).toBe(LETTER_COLOURS.length);
});
