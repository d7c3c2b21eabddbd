// Regenerates the pictures in docs/images from the production build.
import { chromium, type Page } from '@playwright/test';
import { addLink, createVault } from '../e2e/support/app.ts';
import { startSite } from '../e2e/support/site.ts';
import { launchOptions, provideBrowser } from './browser.ts';

const ACCOUNTS = [
  'Cloudflare:ops@example.com',
  'GitHub:mira-okafor',
  'Google:mira@example.com',
  'PayPal:mira@example.com',
  'Proton:mira.okafor',
  'Stripe:billing@example.com',
];

async function capture(page: Page, name: string): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.screenshot({
      path: `docs/images/${name}-${colorScheme}.png`,
      animations: 'disabled',
    });
  }
}

provideBrowser();
const site = await startSite();
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({
  baseURL: site.url,
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 1.5,
});
await page.clock.install({ time: 1_800_000_000_000 });
await createVault(page);
for (const [index, label] of ACCOUNTS.entries()) {
  await addLink(page, `otpauth://totp/${label}?secret=JBSWY3DPEHPK3P${'ABCDEF'[index]}A`);
}
await page.mouse.move(0, 0);
await page.clock.pauseAt(1_800_000_068_000);
await page.evaluate(() => scrollTo(0, 0));
await capture(page, 'codes');
await browser.close();
await site.stop();
