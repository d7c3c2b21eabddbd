import { describe, expect, test } from 'vitest';
import { foldText } from '../../src/account/search.ts';
import { parseTags } from '../../src/account/tags.ts';
import { findKey } from '../../src/formats/text/find-key.ts';
import { LANGUAGES, matchLanguage } from '../../src/i18n/languages.ts';
import { verifyHOTP } from '../../src/otp/index.ts';
import { normaliseSettings } from '../../src/otp/settings.ts';
import { BLANK_FORM, fromFormValues } from '../../src/ui/shared/account-form/form-values.ts';
import { generateRecoveryCode, plainRecoveryCode } from '../../src/vault/recovery-code.ts';

const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';

describe.each([
  ['Arabic-Indic', '٠١٢٣٤٥٦٧٨٩'],
  ['Persian', '۰۱۲۳۴۵۶۷۸۹'],
  ['full-width', '０１２３４５６７８９'],
])('%s digits', (_, digits) => {
  const typed = (text) => text.replace(/\d/g, (digit) => digits[digit]);

  test('are understood in a setup key, a PIN, a period and a counter', () => {
    expect(findKey(typed(KEY))).toEqual(findKey(KEY));
    const form = { ...BLANK_FORM, period: typed('60'), counter: typed('1890') };
    expect(fromFormValues(form, typed(KEY))).toMatchObject({ secret: KEY, period: 60 });
    expect(fromFormValues({ ...form, type: 'hotp' }, KEY).counter).toBe(1890);
    const withPin = { type: 'yandex', secret: KEY.slice(0, 26), pin: typed('4567') };
    expect(normaliseSettings(withPin).pin).toBe('4567');
  });

  test('are understood in a code, a recovery code and a search', async () => {
    const check = (otp) => verifyHOTP({ secret: KEY, counter: 0, otp });
    expect(await check(typed('755224'))).toEqual(await check('755224'));
    expect(await check(typed('755225'))).not.toEqual(await check('755224'));
    const code = `${await generateRecoveryCode()}-0123456789`;
    expect(plainRecoveryCode(typed(code))).toBe(code.replaceAll('-', ''));
    expect(foldText(typed('Office 365'))).toBe('office 365');
  });
});

test('tags are split at each script’s comma', () => {
  expect(parseTags('عمل، بنك,仕事、銀行，家', [])).toEqual(['عمل', 'بنك', '仕事', '銀行', '家']);
});

test.each([
  ['pt-PT', 'pt-BR'],
  ['zh-CN', 'zh-Hans'],
  ['zh', 'zh-Hans'],
  ['zh-TW', undefined],
  ['ar-EG', 'ar'],
  ['nl-BE', 'nl'],
])('a browser in %s gets %s', (wanted, given) => {
  expect(matchLanguage([wanted], LANGUAGES)).toBe(given);
});
