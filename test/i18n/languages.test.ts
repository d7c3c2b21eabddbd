import { expect, test } from 'vitest';
import { defineTexts } from '../../src/i18n/app-catalog.ts';
import { matchLanguage } from '../../src/i18n/languages.ts';
import { translate } from '../../src/i18n/locale-file.ts';
import { otpErrors } from '../../src/otp/errors.ts';

test.each([
  [['fr-CA'], 'fr'],
  [['PT-br'], 'pt-BR'],
  [['pt'], 'pt-BR'],
  [['pt_PT'], 'pt-BR'],
  [['zh'], 'zh-Hans'],
  [['zh-CN'], 'zh-Hans'],
  [['zh-TW', 'fr'], 'fr'],
  [['zh-Hant-HK'], undefined],
  [['C', '', 'not a tag', 'en-GB', 'fr'], 'en'],
])('a browser that asks for %j gets %s', (wanted, expected) => {
  expect(matchLanguage(wanted, ['en', 'fr', 'pt-BR', 'zh-Hans'])).toBe(expected);
});

test('the reader’s own region wins where two are offered', () => {
  expect(matchLanguage(['pt-PT'], ['pt-BR', 'pt-PT'])).toBe('pt-PT');
});

test('a text comes from the language’s file, else from the code, and in English by English plural rules', () => {
  const texts = defineTexts('t', {
    files: { one: 'One file', other: '{{count}} files' },
    hi: 'Hi',
  });
  const polish = {
    t: { files_one: 'plik', files_few: '{{count}} pliki', files_other: '', hi: '' },
  };
  const complete = { t: { ...polish.t, files_other: '{{count}} pliku' } };
  expect(translate(texts.files({ count: 22 }), 'pl', complete)).toBe('22 pliki');
  expect(translate(texts.files({ count: 22 }), 'pl', polish)).toBe('22 files');
  expect(translate(texts.files({ count: 0 }), 'fr', {})).toBe('0 files');
  expect(translate(texts.hi(), 'pl', polish)).toBe('Hi');
  expect(translate(otpErrors.invalid_digits(), 'fr', {})).toMatch(/^Un code/);
});
