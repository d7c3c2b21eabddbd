import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { createVault } from '../../e2e/support/app.ts';
import { launchExtension } from '../../e2e/support/extension-browser.ts';
import { importLinks } from '../../e2e/support/realistic-accounts.ts';
import { EXTENSION_FOLDER } from '../../scripts/support/site-folder.ts';
import { makeLinks } from '../accounts.ts';
import { compared, type Row } from '../report.ts';
import { interleave } from '../samples.ts';

/** For the last pop-up to close, and whatever follows that to end. */
const REST_MS = 600;

const EMPTY_POPUP = `
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  const page = createElement('p', { style: { width: 380, height: 560 } }, 'Empty');
  createRoot(document.getElementById('root')).render(page);`;

interface Contender {
  /** Every element that `selector` finds must show `pattern`. */
  readonly shows: { selector: string; pattern: string };
  /** Changes the copy of the built extension. */
  alter?(folder: string): void;
  prepare?(options: Page): Promise<void>;
}

const OURS: Contender = {
  shows: { selector: '.code', pattern: '[0-9]' },
  async prepare(options) {
    await createVault(options);
    await importLinks(options, makeLinks(100));
  },
};

const EMPTY: Contender = {
  shows: { selector: '#root p', pattern: 'Empty' },
  alter(folder) {
    const stdin = { contents: EMPTY_POPUP, resolveDir: '.' };
    buildSync({ stdin, bundle: true, minify: true, outfile: join(folder, 'empty.js') });
    writeFileSync(
      join(folder, 'popup.html'),
      '<!doctype html><head><script type="module" src="empty.js"></script></head><div id="root"></div>',
    );
    // The launcher waits for this page.
    writeFileSync(
      join(folder, 'background.js'),
      'chrome.runtime.onInstalled.addListener(() => chrome.runtime.openOptionsPage())',
    );
  },
};

function addProbe(folder: string, data: Record<string, string>): void {
  buildSync({
    entryPoints: ['bench/popup-probe.ts'],
    bundle: true,
    outfile: join(folder, 'probe.js'),
  });
  const attributes = Object.entries(data).map(([name, value]) => `data-${name}="${value}"`);
  const script = `<script src="probe.js" ${attributes.join(' ')}></script>`;
  const page = join(folder, 'popup.html');
  writeFileSync(page, readFileSync(page, 'utf8').replace('<head>', `<head>${script}`));
}

export async function popup(): Promise<Row[]> {
  const root = mkdtempSync(join(tmpdir(), 'tumbler-bench-'));
  const server = createServer((request, response) => {
    const at = new URL(request.url ?? '', 'http://localhost').searchParams.get('at');
    response.end('Sign in');
    if (at) server.emit('painted', Number(at));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browsers: { close(): Promise<void> }[] = [];

  async function timerOf(name: string, { shows, alter, prepare }: Contender) {
    const folder = join(root, name);
    cpSync(join(EXTENSION_FOLDER, 'chromium'), folder, { recursive: true });
    alter?.(folder);
    addProbe(folder, { ...shows, address });
    const { context, options, clickAction } = await launchExtension(`${folder}-profile`, {
      folder,
    });
    browsers.push(context);
    await prepare?.(options);
    const tab = await context.newPage();
    await tab.goto(address);
    await options.close();
    const devtools = await context.newCDPSession(tab);
    await devtools.send('ServiceWorker.enable');

    return (isStopped: boolean) => async (): Promise<number> => {
      await pause(REST_MS);
      const scopeURL = new URL('/', options.url()).href;
      if (isStopped) await devtools.send('ServiceWorker.stopAllWorkers');
      else await devtools.send('ServiceWorker.startWorker', { scopeURL });
      await pause(REST_MS);
      const painted = once(server, 'painted', { signal: AbortSignal.timeout(30_000) });
      const clickedAt = await clickAction(tab);
      return (await painted)[0] - clickedAt;
    };
  }

  try {
    const [ours, empty] = [await timerOf('ours', OURS), await timerOf('empty', EMPTY)];
    const times = await interleave(5, {
      running: ours(false),
      emptyRunning: empty(false),
      stopped: ours(true),
      emptyStopped: empty(true),
    });
    const row = (what: string, own: number[], floor: number[]): Row =>
      compared(what, own, { 'empty React pop-up': floor }, { atMost: 2 });
    return [
      row(
        'Extension: toolbar click to painted codes, 100 accounts',
        times.running,
        times.emptyRunning,
      ),
      row('The same, with its background worker stopped', times.stopped, times.emptyStopped),
    ];
  } finally {
    for (const browser of browsers) await browser.close();
    server.close();
    rmSync(root, { recursive: true, force: true });
  }
}
