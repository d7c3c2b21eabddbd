// WebKit's driver gives no log and runs no script before a page's own, so a copy of the site keeps one.
import { createHash } from 'node:crypto';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SITE_FOLDER } from '../../scripts/support/site-folder.ts';
import { startSite } from '../support/site.ts';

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

/** The built site, whose first script also notes errors and breaches of the policy. */
export function startWatchedSite(root) {
  cpSync(SITE_FOLDER, root, { recursive: true });
  const entry = /assets\/index-[\w-]+\.js/.exec(readFileSync(join(root, 'index.html'), 'utf8'))[0];
  const script = readFileSync(join(root, entry), 'utf8');
  writeFileSync(join(root, entry), WATCHER + script);
  // The service worker refuses a file that does not match its hash.
  const worker = join(root, 'service-worker.js');
  writeFileSync(
    worker,
    readFileSync(worker, 'utf8').replace(hashOf(script), hashOf(WATCHER + script)),
  );
  return startSite({ root });
}
