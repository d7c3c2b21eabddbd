import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/fixtures.ts';
import { syncTwoProfiles } from '../support/sync-flow.ts';
import { apache, freePort, nginx, printedInDocs, running, serverFolder } from './servers.ts';

const APACHE_MODULES = 'alias auth_basic authn_core authn_file authz_user dav dav_fs headers';
const [USER, PASSWORD] = ['ida', 'server-password'];

/** Each gives the commands to run, around the settings that docs/hosting.md prints. */
const SERVERS = {
  Apache: (place, printed) => [apache(place, APACHE_MODULES, printed('apache'))],
  'rclone behind nginx': (place, printed) => [
    printed('sh', '--baseurl').trim().split(' '),
    nginx(place, printed('nginx', 'PROPFIND')),
  ],
};

for (const [name, commandsFor] of Object.entries(SERVERS)) {
  test(`two profiles sync through ${name}`, async ({ page, newProfile, site, watchdog }) => {
    test.slow();
    using folder = serverFolder();
    const { root } = folder;
    mkdirSync(join(root, 'tumbler'));
    chmodSync(join(root, 'tumbler'), 0o777);
    const hash = createHash('sha1').update(PASSWORD).digest('base64');
    writeFileSync(join(root, 'users'), `${USER}:{SHA}${hash}\n`);
    const [port, innerPort] = [await freePort(), await freePort()];
    const printed = (language, mark) =>
      printedInDocs(language, mark, site)
        .replaceAll('/srv/dav', root)
        .replaceAll(':8081', `:${innerPort}`);
    await using _servers = running(commandsFor({ root, port }, printed));

    const address = `http://127.0.0.1:${port}/tumbler/`;
    await expect.poll(() => fetch(address).then(({ status }) => status, String)).toBe(401);
    watchdog.syncOrigins.push(new URL(address).origin);
    await syncTwoProfiles(page, await newProfile(), { address, user: USER, password: PASSWORD });
    const files = readdirSync(join(root, 'tumbler'));
    expect(files.filter((file) => file.startsWith('tumbler-'))).toHaveLength(2);
  });
}
