import { readFileSync } from 'node:fs';
import { writeLink } from '../src/lending/link.ts';
import { lacks, oathtool } from '../test/support/programs.ts';
import { addLink, button, createVault, field, PASSPHRASE, row, shownCode } from './support/app.ts';
import { expectAccessibleAndNarrow } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';
import { test as hostTest, install } from './support/host.ts';

const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const FROZEN = readFileSync('test/lending/fixtures/link-v1.txt', 'utf8').trim();

const codeAt = (seconds: number) => oathtool(KEY, '--totp', `--now=@${seconds}`);

test.describe('under a sub-path', () => {
  test.use({ siteOptions: { basePath: '/tools/2fa/' } });

  test('a link shows the right codes on a wrong clock until it ends, and tells no server @main', async ({
    page,
    newProfile,
  }) => {
    test.skip(lacks('oathtool'), 'oathtool is not installed');
    const requests = [];
    page.context().on('request', (request) => requests.push(request));
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await createVault(page);
    await addLink(page, `otpauth://totp/Netflix:mira@example.com?secret=${KEY}`);
    await row(page, 'Netflix').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Share codes' }).click();
    await expect(page.getByText('You can’t take it back')).toBeVisible();
    await expect(page.getByText('won’t open on any other device')).toBeVisible();
    await expectAccessibleAndNarrow(page);

    await button(page, '1 hour').click();
    await button(page, 'Create link').click();
    await field(page, 'Passphrase').fill(`not ${PASSPHRASE}`);
    await button(page, 'Create link').click();
    await expect(page.getByRole('alert')).toBeVisible();
    await page.goBack();
    await button(page, '2 minutes').click();
    const before = Math.floor(Date.now() / 1000);
    await button(page, 'Create link').click();
    await button(page, 'Copy link').click();
    await expect(button(page, 'Copied')).toBeVisible();
    const after = Math.ceil(Date.now() / 1000);
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await expect(page.getByRole('img', { name: 'QR code of the link' })).toHaveCount(0);
    await expectAccessibleAndNarrow(page);

    // Every field is accounted for, so none is left to hold the key.
    const [, , , from, until, names, codes, check] = new URL(link).hash.split('.');
    expect(link).toBe(
      `${page.url()}shared.html#1.30.6.${from}.${until}.${names}.${codes}.${check}`,
    );
    expect(names).toBe('JZSXIZTMNF4AU3LJOJQUAZLYMFWXA3DFFZRW63I');
    expect(check).toHaveLength(12);
    expect(Number(until)).toBeGreaterThanOrEqual(before + 120);
    expect(Number(until)).toBeLessThanOrEqual(after + 120);
    const steps = [];
    for (let at = from - (from % 30); at < until; at += 30) steps.push(at);
    expect(codes).toBe(steps.map(codeAt).join(''));

    const viewer = await newProfile({
      serviceWorkers: 'allow',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    viewer.context().on('request', (request) => requests.push(request));
    const slowBy = 3 * 3600;
    await viewer.clock.install({ time: Date.now() - slowBy * 1000 });
    await viewer.goto(link);
    await expect(viewer.getByText('goes by the site’s time')).toBeVisible();
    await expect(viewer.getByText('mira@example.com')).toBeVisible();
    await expect(viewer.getByText('Anyone can make a link like this')).toBeVisible();
    // In the middle of each step, as the host tells the time only to the second.
    const middles = steps
      .map((at) => at + 15)
      .filter((at) => at > Number(from) + 5 && at < until - 5);
    expect(middles.length).toBeGreaterThanOrEqual(4);
    async function goTo(seconds: number) {
      await viewer.clock.setFixedTime((seconds - slowBy) * 1000);
      await viewer.clock.runFor(1000);
    }
    for (const at of middles) {
      await goTo(at);
      await expect.poll(() => shownCode(viewer.getByRole('main'))).toBe(codeAt(at));
    }
    await viewer.getByRole('button', { name: /^Copy/ }).click();
    await expect
      .poll(() => viewer.evaluate(() => navigator.clipboard.readText()))
      .toBe(codeAt(middles.at(-1)));
    await goTo(Number(until) + 5);
    await expect(viewer.getByRole('alert')).toContainText('This link has run out');
    await expect(viewer.locator('.code')).toHaveCount(0);
    await goTo(from - 5);
    await expect(viewer.getByRole('alert')).toContainText('hasn’t started yet');
    await viewer.goto(link.slice(0, -20));
    await expect(viewer.getByRole('alert')).toContainText('incomplete or damaged');

    expect(
      await viewer.evaluate(async () => [
        ...(await navigator.serviceWorker.getRegistrations()),
        ...(await indexedDB.databases()),
        ...(await caches.keys()),
        ...Object.keys({ ...localStorage, ...sessionStorage }),
      ]),
    ).toEqual([]);
    await expectAccessibleAndNarrow(viewer);
    expect(requests.some((request) => request.url().endsWith('shared.html'))).toBe(true);
    for (const request of requests) {
      const sent = JSON.stringify([request.url(), await request.allHeaders(), request.postData()]);
      for (const part of [names, codes.slice(0, 12), check, KEY]) expect(sent).not.toContain(part);
    }

    await button(page, 'Close').click();
    await button(page, 'Settings').click();
    await page.getByRole('button', { name: /^History/ }).click();
    await expect(page.getByText(/Codes for .*Netflix.* were shared by a link/)).toHaveCount(1);
  });
});

hostTest(
  'the page opens where “.html” is dropped and offline, and keeps hostile names as text',
  async ({ page, site }) => {
    site.hasPrettyUrls = true;
    const from = Math.floor(Date.now() / 30_000) * 30;
    const hostile = {
      issuer: '<a href="/">\u202elaPyaP</a>',
      name: 'W'.repeat(500),
      period: 30,
      from,
      until: from + 300,
      codes: Array(10).fill('1234567890'),
    };
    await page.goto(await writeLink(hostile, site.url));
    await expect(page.getByText('<a href="/">laPyaP</a>', { exact: true })).toBeVisible();
    await expect(page.getByRole('timer')).toContainText('Time left');
    await expect(page.locator('a, img')).toHaveCount(0);
    await expect(page.locator('meta[http-equiv="Content-Security-Policy"]')).toHaveCount(1);
    await expectAccessibleAndNarrow(page);

    await install(page);
    await site.stop();
    await page.clock.setFixedTime(1_111_111_109_000);
    for (const path of ['shared', 'shared.html']) {
      const response = await page.goto(path + new URL(FROZEN).hash);
      expect(response.headers()['content-security-policy']).toContain("frame-ancestors 'none'");
      await expect(page.getByText('The time couldn’t be checked')).toBeVisible();
      // RFC 6238's code for that time.
      expect(await shownCode(page.getByRole('main'))).toBe('07081804');
    }
  },
);
