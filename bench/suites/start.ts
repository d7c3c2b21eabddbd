import type { Site } from '../../e2e/support/site.ts';
import { compared, type Row } from '../report.ts';
import { interleave } from '../samples.ts';
import type { Stage } from '../stage.ts';

/** Resolves to what starts the site again, in a new process, and times it until `selector` shows. */
async function prepare(stage: Stage, site: Site, selector: string): Promise<() => Promise<number>> {
  const page = await stage.visit(site);
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.addInitScript((wanted) => {
    window.probes.reading = window.probes.whenPainted(wanted);
  }, selector);
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('ServiceWorker.enable');
  await site.stop();
  await page.goto('about:blank');
  return async () => {
    await page.bringToFront();
    await devTools.send('ServiceWorker.stopAllWorkers');
    await page.waitForTimeout(300);
    await devTools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await page.goto(site.url, { waitUntil: 'commit' });
    const time = await page.evaluate(() => window.probes.reading);
    await devTools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    // A page left open would work on during its rival's turn.
    await page.goto('about:blank');
    return time;
  };
}

export async function start(stage: Stage): Promise<Row[]> {
  const [app, empty] = [await stage.app(100), await stage.companion('empty')];
  const { ours, ...floor } = await interleave(25, {
    ours: await prepare(stage, app, 'input[type=password]'),
    'empty React page': await prepare(stage, empty, '#root p'),
  });
  await app.start();
  return [compared('Offline start to the passphrase field, CPU ÷ 4', ours, floor, { atMost: 1.5 })];
}
