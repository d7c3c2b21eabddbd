import { test as base, expect } from '@playwright/test';
import { type Site, type SiteOptions, startSite } from './site.ts';

export { launchOptions } from '../../scripts/browser.ts';
export { expect };

interface Fixtures {
  /** Set with `test.use({ siteOptions })`. */
  siteOptions: SiteOptions;
  site: Site;
  /** Fails the test on an uncaught error in any tab, or a request to another origin. */
  watchdog: undefined;
}

export const test = base.extend<Fixtures>({
  siteOptions: [{}, { option: true }],
  site: async ({ siteOptions }, use) => {
    const site = await startSite(siteOptions);
    await use(site);
    await site.stop();
  },
  baseURL: ({ site }, use) => use(site.url),
  watchdog: [
    async ({ context, site }, use) => {
      const faults: string[] = [];
      context.on('weberror', (fault) => faults.push(`Page error: ${fault.error().stack}`));
      context.on('request', (request) => {
        const url = new URL(request.url());
        if (url.protocol !== 'data:' && url.origin !== new URL(site.url).origin) {
          faults.push(`Request to another origin: ${url}`);
        }
      });
      await use(undefined);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});
