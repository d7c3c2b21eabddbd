import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { untilOfflineReady } from '../../e2e/support/app.ts';
import type { Site } from '../../e2e/support/site.ts';
import { readSiteFile } from '../../src/server/site-files.ts';
import { compared, type Row } from '../report.ts';
import { interleave } from '../samples.ts';
import type { Stage } from '../stage.ts';

const DELAY_MS = 60;

/** From the navigation until the service worker has every file, at an origin that is new to the browser. */
async function timeFirstVisit(stage: Stage, root: string): Promise<number> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    const file = await readSiteFile(root, pathname.slice(1));
    await pause(DELAY_MS);
    if (!file) return void response.writeHead(404).end();
    const headers = { 'Content-Type': file.contentType, 'Cache-Control': file.cacheControl };
    response.writeHead(200, headers).end(file.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const url = `http://localhost:${(server.address() as AddressInfo).port}/`;
    const page = await stage.visit({ url } as Site);
    await untilOfflineReady(page);
    const time = await page.evaluate(() => performance.now());
    await page.close();
    return time;
  } finally {
    server.close().closeAllConnections();
  }
}

export async function firstVisit(stage: Stage): Promise<Row[]> {
  const [today, second] = [stage.siteFolder('today'), stage.siteFolder('second')];
  const { ours, ...released } = await interleave(
    3,
    { ours: () => timeFirstVisit(stage, today), '0404f62': () => timeFirstVisit(stage, second) },
    { warmsUp: false },
  );
  const what = `First visit to ready offline, ${DELAY_MS} ms added to each request`;
  return [compared(what, ours, released, { timesFaster: 3 })];
}
