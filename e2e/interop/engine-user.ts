import { setTimeout as pause } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { URI } from 'otpauth';
import { DOUBLE_TAP } from '../../src/ui/kit/double-tap.ts';
import { PASSPHRASE } from '../support/app.ts';
import type { Tab } from './engines.ts';

export const button = (name) =>
  `(//button[normalize-space()="${name}" or .//*[text()="${name}"]])[last()]`;
export const field = (label) =>
  `(//*[self::input or self::textarea][@aria-label="${label}" or @id=//label[normalize-space()="${label}"]/@for])[last()]`;
export const text = (start) => `//*[text()[starts-with(., "${start}")]]`;
export const FILE_INPUT = '//input[@type="file"]';
const IS_SLIDING = `document.getAnimations().some(({ animationName, playState }) =>
  animationName?.startsWith('sheet-') && playState === 'running')`;
const CENTRE_IN_VIEW = `(element) => {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}`;
const NOTE_DOWNLOAD = `void (() => {
  window.downloaded = undefined;
  const { createObjectURL } = URL;
  URL.createObjectURL = (file) => {
    URL.createObjectURL = createObjectURL;
    file.text().then((text) => (window.downloaded = text));
    return createObjectURL(file);
  };
  HTMLAnchorElement.prototype.click = () => {};
})()`;
export const PATIENTLY = { timeout: 60_000, intervals: [50] };

/** What a user does in a browser, each step waiting until it can be done. */
export function userOf(tab: Tab) {
  const nodeAt = (xpath) =>
    `document.evaluate(${JSON.stringify(xpath)}, document, null, 9).singleNodeValue`;
  const textAt = (xpath) => tab.evaluate(`${nodeAt(xpath)}?.textContent ?? null`);
  async function sees(xpath) {
    await expect
      .poll(async () => (await textAt(xpath)) ?? { alert: await textAt('//*[@role="alert"]') }, {
        ...PATIENTLY,
        message: xpath,
      })
      .toEqual(expect.any(String));
    // A sheet that is still sliding in would move from under the pointer.
    await expect.poll(() => tab.evaluate(IS_SLIDING), PATIENTLY).toBe(false);
    return xpath;
  }
  let last: { x: number; y: number; hasPassed: Promise<void> } | undefined;
  async function clicks(xpath) {
    const { x, y } = await tab.evaluate(`(${CENTRE_IN_VIEW})(${nodeAt(await sees(xpath))})`);
    // Neither driver waits until a spot takes presses again.
    if (last && Math.hypot(x - last.x, y - last.y) <= 2 * DOUBLE_TAP.px) await last.hasPassed;
    await tab.click(xpath);
    last = { x, y, hasPassed: pause(DOUBLE_TAP.ms) };
  }
  async function presses(...names) {
    for (const name of names) await clicks(button(name));
  }
  async function types(label, typed) {
    await tab.type(await sees(field(label)), typed);
    // WebKit answers before the keys have arrived.
    await expect.poll(() => tab.evaluate('document.activeElement.value'), PATIENTLY).toBe(typed);
  }
  const reads = async (xpath) => textAt(await sees(xpath));
  const readsCodeOf = (link, { within, aheadMs = 0 } = {}) =>
    expect(async () => {
      const otp = URI.parse(link);
      const place = within ?? `//li[contains(., "${otp.issuer}")]`;
      const shown = await textAt(`${place}//*[@class="code"]`);
      expect(shown?.replace(' ', '')).toBe(otp.generate({ timestamp: Date.now() + aheadMs }));
    }).toPass(PATIENTLY);
  return {
    sees,
    clicks,
    presses,
    reads,
    misses: (xpath) => expect.poll(() => textAt(xpath), PATIENTLY).toBeNull(),
    /** The text of the file that the Download button saves. Neither driver can reach the file itself. */
    async downloads() {
      await tab.evaluate(NOTE_DOWNLOAD);
      await presses('Download');
      await expect.poll(() => tab.evaluate('window.downloaded ?? null'), PATIENTLY).not.toBeNull();
      return tab.evaluate('window.downloaded');
    },
    types,
    async proves(submit) {
      await types('Passphrase', PASSPHRASE);
      await presses(submit);
    },
    async createsVault() {
      await presses('Get started');
      for (const label of ['Passphrase', 'Confirm passphrase']) await types(label, PASSPHRASE);
      await presses('Create vault');
    },
    async adds(link) {
      await presses('Add account');
      await types('Link or setup key', link);
      await presses('Add');
      await readsCodeOf(link);
    },
    /** Reads the recovery code that is shown, and confirms it. */
    async keepsCode() {
      const code = await reads('//dialog//*[@class="recovery-code"]');
      await presses('I have kept it');
      await types('Last two groups of the code', code.slice(-9));
      await presses('Confirm');
      return code;
    },
    isReadyOffline: () =>
      expect
        .poll(() => tab.evaluate('navigator.serviceWorker.controller?.state'), PATIENTLY)
        .toBe('activated'),
    chooses: async (path) => tab.choose(await sees(FILE_INPUT), path),
    readsCodeOf,
  };
}
