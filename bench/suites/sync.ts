import type { Page } from '@playwright/test';
import { button, createVault } from '../../e2e/support/app.ts';
import { importLinks } from '../../e2e/support/realistic-accounts.ts';
import {
  chooseStore,
  fillConnection,
  openSync,
  restoreFromFolder,
} from '../../e2e/support/sync-forms.ts';
import { startWebDav } from '../../e2e/support/webdav.ts';
import { makeLinks } from '../accounts.ts';
import { limited, type Row } from '../report.ts';
import type { Stage } from '../stage.ts';

type Server = Awaited<ReturnType<typeof startWebDav>>;

async function syncNow(page: Page): Promise<void> {
  const listed = page.waitForResponse((response) => response.request().method() === 'PROPFIND');
  await button(page, 'Sync now').click();
  await listed;
  // A round holds this lock until it ends.
  await page.evaluate(() => navigator.locks.request('tumbler-sync', () => undefined));
  await page.getByText('Up to date').waitFor();
}

async function threeDevices(stage: Stage, { connection }: Server): Promise<[Page, ...Page[]]> {
  const first = await stage.visit(await stage.serve('today'));
  await createVault(first);
  await importLinks(first, makeLinks(1_000));
  await openSync(first);
  await chooseStore(first, connection);
  await fillConnection(first, connection);
  await button(first, 'Connect').click();
  await first.getByText('Up to date').waitFor();
  const others: Page[] = [];
  while (others.length < 2) {
    const page = await stage.visit(await stage.serve('today'));
    await restoreFromFolder(page, connection, page.url());
    await openSync(page);
    others.push(page);
  }
  return [first, ...others];
}

export async function sync(stage: Stage): Promise<Row[]> {
  const server = await startWebDav();
  try {
    const pages = await threeDevices(stage, server);
    const [first] = pages;
    const download = first.waitForResponse(
      (response) => response.request().method() === 'GET' && response.url().endsWith('.json'),
    );
    for (let round = 0; round < 3; round++) {
      for (const page of pages) await syncNow(page);
      await first.waitForTimeout(2_000);
    }
    const fileBytes = (await (await download).body()).length;
    const shares: number[] = [];
    for (const page of pages) {
      const before = server.bytesSoFar();
      await syncNow(page);
      shares.push((100 * (server.bytesSoFar() - before)) / fileBytes);
    }
    const what = 'Bytes of a sync round with nothing changed, 1,000 accounts, 3 devices';
    return [limited(what, shares, 5, '%', `one device’s file: ${Math.round(fileBytes / 1e3)} kB`)];
  } finally {
    server.stop();
  }
}
