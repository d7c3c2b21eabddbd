import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { protonExport } from '../../test/formats/apps/proton-fixture.ts';
import { read } from '../../test/formats/support.ts';
import { PASSPHRASE } from '../support/app.ts';
import { qrPicture } from '../support/qr.ts';
import { KETTLE, LARKMAIL } from '../support/sync-flow.ts';
import { startWebDav } from '../support/webdav.ts';
import { button, FILE_INPUT, field, text, userOf } from './engine-user.ts';
import { ENGINES } from './engines.ts';
import { serveWatchedSite, startWatchedSite } from './watched-site.ts';

function saveIn(testInfo, file, content) {
  writeFileSync(testInfo.outputPath(file), content);
  return testInfo.outputPath(file);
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
    const saved = (file, content) => saveIn(testInfo, file, content);
    const site = await startWatchedSite(testInfo.outputPath('site'));
    await using engine = await ENGINES[name](webAssembly);
    const user = userOf(engine);
    const look = async (screen) => saved(`${screen}.png`, await engine.screenshot());
    try {
      await engine.goto(site.url);
      expect(await engine.evaluate('typeof WebAssembly')).toBe(
        webAssembly ? 'object' : 'undefined',
      );
      await look('1-first-run');
      await user.createsVault();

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

      await user.isReadyOffline();
      await site.stop();
      await engine.reload();
      await user.proves('Unlock');
      for (const link of [LARKMAIL, KETTLE]) await user.readsCodeOf(link);
      await look('4-list');
      await user.presses('Settings');
      await user.sees('//button[starts-with(normalize-space(), "Backup and devices")]');
      expect(await engine.faults()).toEqual([]);
    } finally {
      await look('5-last');
      await site.stop();
    }
  });
}

for (const [name, start] of Object.entries(ENGINES)) {
  // biome-ignore lint/correctness/noEmptyPattern: Playwright requires this form.
  test(`${name}: edit, search, delete, protect, export, sync, recover, erase and restore`, async ({}, testInfo) => {
    test.setTimeout(240_000);
    const [site, server] = [
      await startWatchedSite(testInfo.outputPath('site')),
      await startWebDav(),
    ];
    await using engine = await start();
    const user = userOf(engine);
    const ROW = '//li[contains(., "Kettle")]';
    async function connects() {
      await user.presses('My own server', 'WebDAV');
      const { address, user: userName, password } = server.connection;
      await user.types('WebDAV address', address);
      await user.types('User name', userName);
      await user.types('Password', password);
    }
    async function startsOver() {
      await user.presses('Lock', 'Forgot passphrase?', 'Start over');
      await user.types('Type ERASE to confirm', 'ERASE');
      await user.presses('Erase the vault');
      await user.sees(button('Get started'));
    }
    try {
      await engine.goto(site.url);
      await user.createsVault();
      for (const link of [LARKMAIL, KETTLE]) await user.adds(link);

      await user.clicks(`${ROW}//button[starts-with(@title, "Edit")]`);
      await user.types('New tags', 'Kitchen');
      await user.presses('Save');
      await user.misses('//dialog');
      await user.types('Search', 'kitchen');
      await user.misses('//li[contains(., "Larkmail")]');
      await user.clicks(`${ROW}//button`);
      await user.sees(`${ROW}[contains(., "opied")]`);
      await user.clicks(`${ROW}//button[starts-with(@title, "Edit")]`);
      await user.presses('Delete');
      await user.misses(ROW);
      await user.presses('Undo');
      await user.readsCodeOf(KETTLE);

      await engine.reload();
      await user.proves('Unlock');
      await user.presses('Protect');
      await user.proves('Continue');
      const code = await user.keepsCode();
      const backup = await user.downloads();
      await user.presses('Done', 'Settings', 'Export accounts', 'Aegis');
      await user.proves('Continue');
      for (const label of ['Password for the file', 'Confirm password'])
        await user.types(label, PASSPHRASE);
      await user.presses('Encrypt');
      expect((await read(await user.downloads(), PASSPHRASE)).accounts).toHaveLength(2);

      await user.presses('Close');
      await user.misses('//dialog');
      await user.presses('Settings', 'Backup and devices', 'Automatic backup');
      await connects();
      await user.presses('Connect');
      await user.sees(text('Up to date'));
      await user.presses('Close');
      await user.misses('//dialog');

      await startsOver();
      await user.presses('Restore');
      await user.chooses(saveIn(testInfo, 'backup.json', backup));
      await user.types('Passphrase', code);
      await user.presses('Restore');
      await user.sees(text('That recovery code worked'));
      await engine.reload();
      await user.presses('Restore', 'Restore from a sync folder');
      await connects();
      await user.proves('Connect');
      for (const link of [LARKMAIL, KETTLE]) await user.readsCodeOf(link);
      expect(await engine.faults()).toEqual([]);

      // These show that such faults would have been noticed.
      await engine.evaluate(`void setTimeout(() => {
        console.error('planted');
        new Image().src = '${server.connection.address}planted.png';
      })`);
      for (const planted of [/planted$/, /planted\.png/])
        await expect.poll(engine.faults).toContainEqual(expect.stringMatching(planted));
    } finally {
      saveIn(testInfo, 'last.png', await engine.screenshot());
      server.stop();
      await site.stop();
    }
  });
}

for (const [name, start] of Object.entries(ENGINES)) {
  // biome-ignore lint/correctness/noEmptyPattern: Playwright requires this form.
  test(`${name}: back up on the site, share codes, restore by code, and give an account offline`, async ({}, testInfo) => {
    test.setTimeout(240_000);
    await using site = await serveWatchedSite(testInfo.outputPath('package'));
    await using first = await start();
    await using second = await start();
    const [ida, leo] = [userOf(first), userOf(second)];
    async function look(engine, screen) {
      saveIn(testInfo, `${screen}.png`, await engine.screenshot());
      const overflow = 'document.documentElement.scrollWidth - innerWidth';
      expect(await engine.evaluate(overflow), screen).toBeLessThanOrEqual(0);
    }
    try {
      await first.goto(site.url);
      await ida.createsVault();
      await ida.adds(LARKMAIL);
      await ida.readsCodeOf(LARKMAIL, { within: '//*[@class="finishing-card"]' });
      await look(first, '01-finishing-card');
      await ida.presses('Done', 'Protect');
      await ida.sees(button('Turn on automatic backup'));
      await look(first, '02-protect');
      await ida.presses('Turn on automatic backup');
      await ida.sees(button('I have kept it'));
      await look(first, '03-recovery-code');
      const code = await ida.keepsCode();
      await ida.sees(text('All your accounts are backed up'));
      await look(first, '04-backed-up');
      await ida.presses('Done');
      await ida.misses('//dialog');

      await first.rightClick(await ida.sees('//li[contains(., "Larkmail")]//button'));
      await ida.presses('Share codes', '2 minutes');
      await look(first, '05-share-codes');
      await ida.presses('Create link');
      const link = await ida.reads(`${field('Link')}/@value`);
      await look(first, '06-link');
      await ida.presses('Close');

      await second.goto(link);
      await leo.readsCodeOf(LARKMAIL, { within: '//main' });
      await leo.misses(text('The time couldn’t be checked'));
      await look(second, '07-shared-page');
      const skipsOneMinute = 'void (Date.now = ((now) => () => now() + 60_000)(Date.now))';
      await second.evaluate(skipsOneMinute);
      await leo.readsCodeOf(LARKMAIL, { within: '//main', aheadMs: 60_000 });
      await second.evaluate(skipsOneMinute);
      await leo.sees(text('This link has run out'));
      await leo.misses('//*[@class="code"]');
      await look(second, '08-run-out');

      await second.goto(site.url);
      await leo.presses('Restore');
      await leo.sees(button('Use my recovery code'));
      await look(second, '09-restore');
      await leo.presses('Use my recovery code');
      await leo.types('Recovery code', code);
      await leo.presses('Continue');
      await leo.sees(text('1 account, saved on'));
      await look(second, '10-backup-found');
      await leo.proves('Restore');
      await leo.readsCodeOf(LARKMAIL);

      // With the site down, only the given file can carry the next account across.
      for (const user of [ida, leo]) await user.isReadyOffline();
      await site.stop();
      // The page that is kept for the Back button must not block the new one's saving.
      await second.goto('about:blank');
      await second.goto(site.url);
      await leo.sees(button('Unlock'));
      await look(second, '11-launch-offline');
      await leo.proves('Unlock');
      await leo.readsCodeOf(LARKMAIL);
      await leo.adds(KETTLE);
      await leo.presses('Done', 'Settings', 'Export accounts', 'Tumbler');
      await leo.clicks('//dialog//label[contains(., "Kettle")]');
      await look(second, '12-choose-accounts');
      await leo.presses('Give 1 account');
      await leo.sees(button('Make the file'));
      await look(second, '13-give');
      await leo.proves('Make the file');
      const words = await leo.reads('//dialog//*[@class="gift-passphrase"]');
      const gift = saveIn(testInfo, 'gift.html', await leo.downloads());
      await look(second, '14-file-saved');
      await leo.presses('Done');
      expect(await second.faults()).toEqual([]);

      await second.goto(pathToFileURL(gift).href);
      await leo.types('Passphrase', words);
      await look(second, '15-gift-from-disk');
      await leo.presses('Open');
      await leo.readsCodeOf(KETTLE);
      await leo.misses('//li[contains(., "Larkmail")]');
      await look(second, '16-gift-open');

      await ida.presses('Add account');
      await ida.chooses(gift);
      await ida.types('Password', words);
      await ida.presses('Open');
      await ida.sees(text('The person who gave you these accounts'));
      await look(first, '17-import-gift');
      await ida.presses('Import 1 account');
      await ida.readsCodeOf(KETTLE);
      for (const engine of [first, second]) expect(await engine.faults()).toEqual([]);
    } finally {
      saveIn(testInfo, 'last-first.png', await first.screenshot());
      saveIn(testInfo, 'last-second.png', await second.screenshot());
    }
  });
}
