import { startSite } from '../../e2e/support/site.ts';
import {
  gzippedKilobytes,
  loadedFiles,
  precachedFiles,
  WEIGHT_LIMITS,
} from '../../e2e/support/weights.ts';
import { SITE_FOLDER } from '../../scripts/support/site-folder.ts';
import { openVault } from '../app-actions.ts';
import { limited, type Row, summarise } from '../report.ts';
import type { Stage } from '../stage.ts';

async function heapMegabytes(stage: Stage): Promise<number> {
  const page = await openVault(stage, 10_000);
  await page.keyboard.type('git');
  await page.waitForTimeout(1_000);
  await page.requestGC();
  const heap = await (await page.context().newCDPSession(page)).send('Runtime.getHeapUsage');
  await page.close();
  return (heap.usedSize + heap.backingStorageSize) / 1e6;
}

export async function weight(stage: Stage): Promise<Row[]> {
  // Without a vault, or the page would go on to prepare the unlock.
  const site = await startSite();
  const app = await stage.visit(site);
  const precached = gzippedKilobytes(SITE_FOLDER, await precachedFiles(app));
  const firstScreen = gzippedKilobytes(SITE_FOLDER, await loadedFiles(app));
  await site.stop();
  const emptySite = await stage.companion('empty');
  await emptySite.start();
  const emptyFiles = await loadedFiles(await stage.visit(emptySite));
  const floor = summarise([gzippedKilobytes(await stage.build('empty'), emptyFiles)], 'kB');
  const heaps: number[] = [];
  while (heaps.length < 3) heaps.push(await heapMegabytes(stage));
  return [
    limited(
      'First screen, gzipped',
      [firstScreen],
      WEIGHT_LIMITS.firstScreen,
      'kB',
      `empty React page: ${floor}`,
    ),
    limited('Everything precached, gzipped', [precached], WEIGHT_LIMITS.precached, 'kB'),
    limited('Heap with 10,000 accounts open', heaps, 60, 'MB'),
  ];
}
