import { expect, test } from '@playwright/test';
import { ACCOUNTS, LONG_PASSPHRASE, RECOVERY_CODE } from '../../test/vault/fixtures/version-1.ts';
import { FROZEN_BACKUP, independentCode, readerOnDisk } from '../support/reader.ts';
import { ENGINES } from './engines.ts';

const PATIENTLY = { timeout: 120_000, intervals: [200] };
const CODES = `Object.fromEntries([...document.querySelectorAll('.account')].map((row) =>
  ['.account-issuer', '.code'].map((part) => row.querySelector(part).textContent.replace(/ /g, ''))))`;

for (const [how, typed, webAssembly] of [
  ['passphrase', LONG_PASSPHRASE, true],
  ['passphrase, without WebAssembly', LONG_PASSPHRASE, false],
  ['recovery code', RECOVERY_CODE, true],
]) {
  // biome-ignore lint/correctness/noEmptyPattern: Playwright requires this form.
  test(`Firefox: the reader opens the frozen backup from disk by ${how}`, async ({}, testInfo) => {
    test.setTimeout(240_000);
    await using engine = await ENGINES.Firefox(webAssembly);
    await engine.goto(readerOnDisk(testInfo));
    await engine.choose('//input[@type="file"]', FROZEN_BACKUP);
    await engine.type('//input[@type="password"]', typed);
    await engine.click('//button[normalize-space()="Open"]');
    await expect(async () => {
      const expected = ACCOUNTS.map((account) => [
        account.issuer.replaceAll(' ', ''),
        independentCode(account, Date.now()),
      ]);
      expect(await engine.evaluate(CODES)).toEqual(Object.fromEntries(expected));
    }).toPass(PATIENTLY);

    await engine.click('//li[contains(., "Larkmail")]//button[contains(., "QR code")]');
    await expect
      .poll(() => engine.evaluate('document.querySelector(".qr-code")?.naturalWidth'), PATIENTLY)
      .toBeGreaterThan(0);
    expect(await engine.evaluate('[localStorage.length, history.state]')).toEqual([0, null]);
    expect(await engine.faults()).toEqual([]);
  });
}
