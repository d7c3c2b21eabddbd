import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { lacks, oathtool } from '../test/support/programs.ts';
import {
  button,
  createVault,
  expectCurrentCode,
  field,
  PASSPHRASE,
  row,
  rows,
  shownCode,
  unlock,
  untilOfflineReady,
} from './support/app.ts';
import { expectAccessible, expectAccessibleAndNarrow } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';
import { importLinks } from './support/realistic-accounts.ts';

const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const COUNTED_KEY = 'JBSWY3DPEHPK3PXP';
const TIMED = `otpauth://totp/Larkmail:ida?secret=${KEY}`;
const COUNTED = `otpauth://hotp/%3C%2Fscript%3EKettle:leo?secret=${COUNTED_KEY}&counter=7`;
const KEPT = 'otpauth://totp/Bank:ida?secret=63BEDWCQZKTQWPESARIERL5DTTQFCJTK';
const AT = 1_800_000_010;

test.use({ serviceWorkers: 'allow' });

test('accounts are given in a file that is made offline, opens by itself, and starts another vault', async ({
  page,
  context,
  browser,
  newProfile,
}, testInfo) => {
  test.skip(lacks('oathtool'), 'oathtool is not installed');
  await createVault(page);
  await importLinks(page, [TIMED, COUNTED, KEPT]);
  await untilOfflineReady(page);
  await page.reload();
  await unlock(page);
  await context.setOffline(true);

  for (const name of ['Settings', 'Export accounts', 'Tumbler']) await button(page, name).click();
  await expect(button(page, 'Choose accounts')).toBeDisabled();
  for (const name of [/Larkmail/, /Kettle/]) await page.getByRole('checkbox', { name }).check();
  await expectAccessibleAndNarrow(page);
  await button(page, 'Give 2 accounts').click();
  await expect(page.getByText('You can’t take this back')).toBeVisible();
  await expect(page.getByText(/Counter-based.*Kettle/)).toBeVisible();
  await expectAccessibleAndNarrow(page);
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await button(page, 'Make the file').click();
  await expect(button(page, 'Download')).toBeVisible();
  await button(page, 'Close').last().click();
  await expectAccessibleAndNarrow(page);
  await button(page, 'Stay').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  const path = testInfo.outputPath(download.suggestedFilename());
  await download.saveAs(path);
  await expectAccessibleAndNarrow(page);
  const words = await page.locator('dialog .gift-passphrase').innerText();
  await page.emulateMedia({ media: 'print' });
  for (const text of [words, download.suggestedFilename(), 'Keep this page and the file apart'])
    await expect(page.locator('.printable').getByText(text)).toBeVisible();
  await page.emulateMedia({ media: 'screen' });
  await button(page, 'Done').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);

  const html = readFileSync(path, 'utf8');
  expect(html).toMatch(
    /<div id="root"><main[^>]*><section[^>]*><h1>[^<]*<\/h1><p>This preview can’t/,
  );
  const cutOff = testInfo.outputPath('cut-off.html');
  writeFileSync(cutOff, html.slice(0, html.indexOf('</script>') - 100));

  const stranger = await browser.newPage({ offline: true });
  const notice = () =>
    stranger.evaluate(() => getComputedStyle(document.documentElement, '::before').content);
  await stranger.goto(pathToFileURL(cutOff).href);
  expect(await notice()).toContain('This file is damaged');
  const address = pathToFileURL(path).href;
  const requests = [];
  stranger.on('request', (request) => requests.push(request.url()));
  await stranger.clock.setFixedTime(AT * 1000);
  await stranger.goto(address);
  expect(await notice()).toBe('none');
  await field(stranger, 'Passphrase').fill(PASSPHRASE);
  await button(stranger, 'Open').click();
  await expect(stranger.getByRole('alert')).toContainText('doesn’t open this file');
  await expectAccessible(stranger);
  const typed = ` ${words[0].toUpperCase()}${words.slice(1).replace(' ', '  ')}. `;
  await field(stranger, 'Passphrase').fill(typed);
  await button(stranger, 'Open').click();
  await expect(rows(stranger)).toHaveCount(2);
  await expect
    .poll(() => shownCode(row(stranger, 'Larkmail')))
    .toBe(oathtool(KEY, '--totp', `--now=@${AT}`));
  await expect
    .poll(() => shownCode(row(stranger, '</script>Kettle')))
    .toBe(oathtool(COUNTED_KEY, '--counter=7'));
  await expectAccessible(stranger);
  expect(requests.filter((url) => !/^(?:blob|data):/.test(url))).toEqual([address]);
  // As a browser's "Save page" writes it.
  const savedAgain = testInfo.outputPath('saved-again.html');
  await button(stranger, 'Close file').click();
  writeFileSync(savedAgain, await stranger.content());
  await stranger.close();

  const other = await newProfile();
  await other.goto('/');
  await button(other, 'Restore').click();
  await field(other, 'Choose file').setInputFiles(savedAgain);
  await expect(other.getByText('Create your vault first')).toBeVisible();
  async function createWith(passphrase: string) {
    for (const label of ['Passphrase', 'Confirm passphrase'])
      await field(other, label).fill(passphrase);
    await button(other, 'Create vault').click();
  }
  await createWith(words);
  await expect(other.getByRole('alert')).toContainText('someone else knows it');
  await createWith('lantern meadow quartz pillow');
  await expect(other.getByText('type the passphrase that came with it')).toBeVisible();
  await field(other, 'Password').fill(typed);
  await button(other, 'Open').click();
  await expect(other.getByText('The person who gave you these accounts')).toBeVisible();
  await button(other, 'Import 2 accounts').click();
  await expectCurrentCode(row(other, 'Larkmail'), TIMED);
  await expect(rows(other)).toHaveCount(2);
});
