import type { Page } from '@playwright/test';
import type { Site } from '../e2e/support/site.ts';

export interface Launch {
  /** The launch ends when this is painted. */
  readonly selector: string;
  /** Filled in and submitted as soon as its field is painted. */
  readonly passphrase?: string;
  /** How long after it is asked for the passkey's answer comes. */
  readonly promptMs?: number;
  /** How many times slower the main thread runs. */
  readonly slowdown?: number;
}

/** In milliseconds from the launch. */
export interface LaunchTimes {
  readonly prompted: number;
  readonly painted: number;
}

/**
 * Takes the site's server down, and resolves to what launches `page` at it again, from a stopped
 * service worker, and times that.
 */
export async function relauncher(
  page: Page,
  site: Site,
  launch: Launch,
): Promise<() => Promise<LaunchTimes>> {
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.addInitScript((given) => window.probes.timeLaunch(given), launch);
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('ServiceWorker.enable');
  await site.stop();
  await page.goto('about:blank');
  return async () => {
    await page.bringToFront();
    await devTools.send('ServiceWorker.stopAllWorkers');
    await page.waitForTimeout(300);
    await devTools.send('Emulation.setCPUThrottlingRate', { rate: launch.slowdown ?? 1 });
    await page.goto(site.url, { waitUntil: 'commit' });
    const times = await page.evaluate(async () => ({
      painted: await window.probes.reading,
      prompted: await window.probes.prompted,
    }));
    await devTools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    // A page left open would work on during its rival's turn.
    await page.goto('about:blank');
    return times;
  };
}
