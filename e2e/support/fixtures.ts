import { test as base, expect } from '@playwright/test';
import { type Site, type SiteOptions, startSite } from './site.ts';

export { launchOptions } from '../../scripts/browser.ts';
export { expect };

interface Fixtures {
  /** Set with `test.use({ siteOptions })`. */
  siteOptions: SiteOptions;
  site: Site;
  /** Fails the test on an uncaught error, a breach of the content policy or a foreign request. */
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
      // The page's event tells of breaches that code catches; the console, of those in workers.
      await context.addInitScript(() =>
        addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
          console.error(`Content Security Policy: ${violatedDirective} blocked ${blockedURI}`),
        ),
      );
      context.on('console', (message) => {
        if (/Content.Security.Policy|Trusted(HTML|Script)/.test(message.text())) {
          faults.push(message.text());
        }
      });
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
