// Regenerates the pictures of the docs and of the manifest from the production build.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../scripts/support/browser.ts';
import { fillButton, startWith } from './extension/pages/server.ts';
import { button, createVault, field, keyFor, row } from './support/app.ts';
import { launchExtension } from './support/extension-browser.ts';
import { importLinks, REALISTIC_LINKS } from './support/realistic-accounts.ts';
import { startSite } from './support/site.ts';
import { keepCode } from './support/site-backup.ts';
import { leaveSync } from './support/sync-flow.ts';
import { NAMED_SITE_ARGS } from './support/tls-proxy.ts';

const LINKS = REALISTIC_LINKS.filter((_, index) => index < 19 || index === 30);
const NEW_LINK = `otpauth://totp/Twitch:mira.plays?secret=${keyFor('Twitch')}`;

/** Android's own font, which Debian has as fonts-roboto. */
async function setFont(page: Page): Promise<void> {
  await page.evaluate(async () => {
    await new FontFace('Probe', 'local(Roboto)').load().catch(() => {
      throw new Error('Install the font Roboto first.');
    });
    document.body.style.fontFamily = 'Roboto';
  });
}

const captureForManifest = (page: Page, name: string): Promise<unknown> =>
  page.screenshot({ path: `public/screenshots/${name}.png`, animations: 'disabled' });

/** The docs show a picture at about half its width, so one pixel for each CSS pixel is enough. */
const capture = (page: Page, name: string): Promise<unknown> =>
  page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled', scale: 'css' });

async function press(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) await button(page, name).click();
}

const site = await startSite({ storage: {} });
const browser = await chromium.launch(launchOptions(NAMED_SITE_ARGS));

async function openApp(width: number, height: number, deviceScaleFactor: number): Promise<Page> {
  const page = await browser.newPage({
    baseURL: site.url,
    serviceWorkers: 'block',
    viewport: { width, height },
    deviceScaleFactor,
    // With a mouse, a phone would get the look of a desktop.
    hasTouch: width < height,
  });
  if (width < height) await page.addInitScript('delete MediaDevices.prototype.getDisplayMedia');
  await page.goto('./');
  await setFont(page);
  await button(page, 'Get started').waitFor();
  return page;
}

/** Waits for that part of a code's 30 seconds, since the site would report a staged clock as wrong. */
async function untilSecond(from: number, to: number): Promise<void> {
  const second = (): number => (Date.now() / 1000) % 30;
  while (second() < from || second() >= to) await setTimeout(200);
}

async function fillList(page: Page): Promise<Page> {
  await createVault(page);
  await importLinks(page, LINKS);
  return page;
}

/** Shows the steps on the way if `show` is given, and ends on the list. */
async function protect(page: Page, show?: typeof capture): Promise<void> {
  await press(page, 'Protect');
  await button(page, 'Turn on automatic backup').waitFor();
  await show?.(page, 'protect');
  await press(page, 'Turn on automatic backup');
  await button(page, 'I have kept it').waitFor();
  await show?.(page, 'recovery-code');
  await keepCode(page);
  await page.getByText('Up to date').waitFor();
  await leaveSync(page);
  await page.mouse.move(0, 0);
  await page.getByText(/accounts imported|Recovery code saved/).waitFor({ state: 'hidden' });
}

async function captureDesktop(): Promise<void> {
  const desktop = await fillList(await openApp(1280, 800, 1));
  await protect(desktop);
  await untilSecond(2, 18);
  await captureForManifest(desktop, 'desktop');
  await desktop.close();
}

async function capturePhone(): Promise<void> {
  const phone = await openApp(360, 740, 1.5);
  await capture(phone, 'welcome');
  await protect(await fillList(phone), capture);
  await untilSecond(2, 18);
  await captureForManifest(phone, 'phone');
  await phone.emulateMedia({ colorScheme: 'dark' });
  await untilSecond(25, 27);
  await capture(phone, 'next-code');
  await phone.emulateMedia({ colorScheme: 'light' });

  await press(phone, 'Settings', 'Backup and devices');
  await button(phone, 'Add a device').waitFor();
  await capture(phone, 'backup');
  await press(phone, 'Add a device');
  await button(phone, 'Show the connection code').waitFor();
  await capture(phone, 'add-device');
  await leaveSync(phone);

  await untilSecond(2, 15);
  await row(phone, 'Google').click({ button: 'right' });
  await phone.getByRole('menuitem', { name: 'Share codes' }).click();
  await button(phone, 'Create link').waitFor();
  await capture(phone, 'share');
  await leaveSync(phone);

  await press(phone, 'Add account');
  await button(phone, 'Scan QR code').waitFor();
  await capture(phone, 'add');
  await field(phone, 'Link or setup key').fill(NEW_LINK);
  await press(phone, 'Add');
  await phone.getByText('Enter this code on').waitFor();
  await phone.getByRole('dialog').waitFor({ state: 'hidden' });
  await untilSecond(2, 20);
  await capture(phone, 'added');
  await phone.close();
}

async function captureNewPhone(): Promise<void> {
  const phone = await openApp(360, 740, 1);
  await press(phone, 'Restore');
  await button(phone, 'Use my passkey').waitFor();
  await capture(phone, 'restore');
  await press(phone, 'Use my other device');
  await phone.getByRole('img', { name: 'QR code for the other device' }).waitFor();
  await capture(phone, 'receive');
  await phone.close();
}

async function capturePopup(): Promise<void> {
  const profile = await mkdtemp(join(tmpdir(), 'tumbler-extension-'));
  const extension = await launchExtension(profile, { viewport: null });
  const login = 'https://larkmail.example/login';
  await startWith(extension, [
    [`otpauth://totp/Larkmail:mira@example.com?secret=${keyFor('Larkmail')}`, login],
    ...LINKS.slice(0, 7).map((link): [string, string] => [link, '']),
  ]);
  const tab = await extension.context.newPage();
  await tab.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '<input>' }));
  await tab.goto(login);
  const popup = await extension.openPopup(tab);
  await fillButton(popup).waitFor();
  await setFont(popup);
  await untilSecond(2, 20);
  await capture(popup, 'popup');
  await extension.context.close();
  await rm(profile, { recursive: true, maxRetries: 3 });
}

try {
  await Promise.all([captureDesktop(), capturePhone()]);
  await captureNewPhone();
  await capturePopup();
} finally {
  await browser.close();
  await site.remove();
}
