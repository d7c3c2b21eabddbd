import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { URI } from 'otpauth';
import { protonExport } from '../../test/formats/apps/proton-fixture.ts';
import { PASSPHRASE } from '../support/app.ts';
import { qrPicture } from '../support/qr.ts';
import { startSite } from '../support/site.ts';
import { KETTLE, LARKMAIL } from '../support/sync-flow.ts';
import { ENGINES, type Engine } from './engines.ts';

const button = (name) => `(//button[normalize-space()="${name}"])[last()]`;
const field = (label) => `//input[@id=//label[normalize-space()="${label}"]/@for]`;
const FILE_INPUT = '//input[@type="file"]';
const IS_SLIDING =
  '[...document.querySelectorAll("dialog")].some((one) => one.getAnimations().length > 0)';
const PATIENTLY = { timeout: 60_000, intervals: [200] };

/** What a user does in a browser, each step waiting until it can be done. */
function userOf(engine: Engine) {
  const textAt = (xpath) =>
    engine.evaluate(
      `document.evaluate(${JSON.stringify(xpath)}, document, null, 9).singleNodeValue?.textContent ?? null`,
    );
  async function sees(xpath) {
    await expect
      .poll(async () => (await textAt(xpath)) ?? { alert: await textAt('//*[@role="alert"]') }, {
        ...PATIENTLY,
        message: xpath,
      })
      .toEqual(expect.any(String));
    // A sheet that is still sliding in would move from under the pointer.
    await expect.poll(() => engine.evaluate(IS_SLIDING), PATIENTLY).toBe(false);
    return xpath;
  }
  return {
    sees,
    presses: async (name) => engine.click(await sees(button(name))),
    async types(label, text) {
      await engine.type(await sees(field(label)), text);
      // WebKit answers before the keys have arrived.
      await expect
        .poll(() => engine.evaluate('document.activeElement.value'), PATIENTLY)
        .toBe(text);
    },
    chooses: async (path) => engine.choose(await sees(FILE_INPUT), path),
    readsCodeOf: (link) =>
      expect(async () => {
        const otp = URI.parse(link);
        const shown = await textAt(`//li[contains(., "${otp.issuer}")]//*[@class="code"]`);
        expect(shown?.replace(' ', '')).toBe(otp.generate());
      }).toPass(PATIENTLY),
  };
}

const CASES = [
  ['Firefox', true],
  ['WebKitGTK', true],
  ['Firefox', false],
  ['WebKitGTK', false],
];

for (const [name, webAssembly] of CASES) {
  // biome-ignore lint/correctness/noEmptyPattern: Playwright requires this form.
  test(`${name}, WebAssembly ${webAssembly ? 'on' : 'off'}: create, scan, import, unlock offline`, async ({}, testInfo) => {
    test.setTimeout(240_000);
    const saved = (file, content) => {
      writeFileSync(testInfo.outputPath(file), content);
      return testInfo.outputPath(file);
    };
    const site = await startSite();
    await using engine = await ENGINES[name](webAssembly);
    const user = userOf(engine);
    const look = async (screen) => saved(`${screen}.png`, await engine.screenshot());
    try {
      await engine.goto(site.url);
      expect(await engine.evaluate('typeof WebAssembly')).toBe(
        webAssembly ? 'object' : 'undefined',
      );
      for (const label of ['Passphrase', 'Confirm passphrase']) await user.types(label, PASSPHRASE);
      await look('1-first-run');
      await user.presses('Create vault');

      await user.presses('Add account');
      await user.sees(FILE_INPUT);
      await look('2-add');
      await user.chooses(saved('code.png', qrPicture(LARKMAIL).buffer));
      await user.readsCodeOf(LARKMAIL);

      await user.presses('Add account');
      await user.chooses(saved('export.json', protonExport(KETTLE, 'file password')));
      await user.types('Password', 'file password');
      await user.presses('Open');
      await user.sees(button('Import 1 account'));
      await look('3-preview');
      await user.presses('Import 1 account');
      await user.readsCodeOf(KETTLE);

      await expect
        .poll(() => engine.evaluate('navigator.serviceWorker.controller?.state'), PATIENTLY)
        .toBe('activated');
      await site.stop();
      await engine.reload();
      await user.types('Passphrase', PASSPHRASE);
      await user.presses('Unlock');
      for (const link of [LARKMAIL, KETTLE]) await user.readsCodeOf(link);
      await look('4-list');
      await user.presses('Settings');
      await user.sees('//button[starts-with(normalize-space(), "Sync")]');
    } finally {
      await look('5-last');
      await site.stop();
    }
  });
}
