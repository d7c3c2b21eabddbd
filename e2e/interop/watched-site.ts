// WebKit's driver gives no log and runs no script before a page's own, so a copy of the site keeps one.
import { createHash } from 'node:crypto';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SITE_FOLDER } from '../../scripts/support/site-folder.ts';
import { commandIn, launch } from '../../test/server/command.ts';
import { startSite } from '../support/site.ts';
import { startTlsProxy } from '../support/tls-proxy.ts';

export const NOTED_FAULTS = 'JSON.parse(sessionStorage.faults ?? "[]")';

const WATCHER = `{
  const note = (fault) => (sessionStorage.faults = JSON.stringify([...${NOTED_FAULTS}, String(fault)]));
  const { error } = console;
  console.error = (...parts) => (note(parts.join(' ')), error(...parts));
  addEventListener('error', ({ message }) => note(message));
  addEventListener('unhandledrejection', ({ reason }) => note(reason));
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    note(violatedDirective + ' blocked ' + blockedURI));
}`;

const hashOf = (text) => createHash('sha256').update(text).digest('base64');

/** Copies the built site, and has each page's first script note errors and breaches of the policy. */
function copyWatched(root) {
  cpSync(SITE_FOLDER, root, { recursive: true });
  const worker = join(root, 'service-worker.js');
  for (const page of ['index.html', 'shared.html']) {
    const html = readFileSync(join(root, page), 'utf8');
    const entry = join(root, /<script [^>]*src="[^"]*(assets\/[\w-]+\.js)"/.exec(html)[1]);
    const script = readFileSync(entry, 'utf8');
    writeFileSync(entry, WATCHER + script);
    // The service worker refuses a file that does not match its hash.
    writeFileSync(
      worker,
      readFileSync(worker, 'utf8').replace(hashOf(script), hashOf(WATCHER + script)),
    );
  }
}

export function startWatchedSite(root) {
  copyWatched(root);
  return startSite({ root });
}

/** The same site from a real `tumbler serve --data`, behind HTTPS. */
export async function serveWatchedSite(folder) {
  const command = commandIn(folder);
  copyWatched(join(folder, 'dist/site'));
  const proxy = await startTlsProxy(() => Number(new URL(server.url).port));
  const server = await launch([
    ...command,
    '--data',
    join(folder, 'data'),
    '--origin',
    proxy.origin,
  ]);
  const stop = () => server.stop('SIGKILL');
  return { url: `${proxy.origin}/`, stop, [Symbol.asyncDispose]: () => stop().then(proxy.close) };
}
