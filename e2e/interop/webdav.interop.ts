import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '../support/fixtures.ts';
import { syncTwoProfiles } from '../support/sync-flow.ts';

const APACHE_MODULES =
  'mpm_event alias auth_basic authn_core authn_file authz_core authz_user dav dav_fs headers';
const [USER, PASSWORD] = ['ida', 'server-password'];

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Each gives the commands to run, around the settings that docs/sync.md prints. */
const SERVERS = {
  Apache({ root, port, printed }) {
    const modules = APACHE_MODULES.split(' ').map(
      (name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`,
    );
    const frame = [
      `ServerRoot ${root}`,
      'ServerName localhost',
      `Listen 127.0.0.1:${port}`,
      'PidFile pid',
      'ErrorLog log',
      'User www-data',
      'Group www-data',
    ];
    writeFileSync(join(root, 'conf'), [...modules, ...frame, printed('apache')].join('\n'));
    return [['/usr/sbin/apache2', '-f', join(root, 'conf'), '-DFOREGROUND']];
  },
  'rclone behind nginx'({ root, port, printed }) {
    const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
      (kind) => `${kind}_temp_path ${root}/${kind};`,
    );
    const http = `access_log off; ${paths.join(' ')} server { listen 127.0.0.1:${port}; ${printed('nginx')} }`;
    writeFileSync(join(root, 'conf'), `daemon off; pid ${root}/pid; events {} http { ${http} }`);
    return [
      printed('sh').trim().split(' '),
      ['/usr/sbin/nginx', '-e', join(root, 'log'), '-c', join(root, 'conf')],
    ];
  },
};

for (const [name, commandsFor] of Object.entries(SERVERS)) {
  test(`two profiles sync through ${name}`, async ({ page, newProfile, site, watchdog }) => {
    test.slow();
    const root = mkdtempSync(join(tmpdir(), 'tumbler-dav-'));
    mkdirSync(join(root, 'tumbler'));
    // The servers drop their privileges.
    for (const folder of [root, join(root, 'tumbler')]) chmodSync(folder, 0o777);
    writeFileSync(
      join(root, 'users'),
      `${USER}:{SHA}${createHash('sha1').update(PASSWORD).digest('base64')}\n`,
    );
    const [port, innerPort] = [await freePort(), await freePort()];
    const printed = (language) =>
      new RegExp(`\`\`\`${language}\\n([^\`]+)`)
        .exec(readFileSync('docs/sync.md', 'utf8'))[1]
        .replaceAll('/srv/dav', root)
        .replaceAll('https://tumbler.example.com', new URL(site.url).origin)
        .replaceAll(':8081', `:${innerPort}`);
    // Detached, as Apache signals its whole process group when it stops.
    const servers = commandsFor({ root, port, printed }).map(([command, ...args]) =>
      spawn(command, args, { stdio: 'inherit', detached: true }),
    );
    const exits = servers.map((server) => once(server, 'exit'));
    try {
      const address = `http://127.0.0.1:${port}/tumbler/`;
      await expect.poll(() => fetch(address).then(({ status }) => status, String)).toBe(401);
      watchdog.syncOrigins.push(new URL(address).origin);
      const other = await newProfile();
      await syncTwoProfiles(page, other, { address, user: USER, password: PASSWORD });
      await other.close();
      expect(
        readdirSync(join(root, 'tumbler')).filter((file) => file.startsWith('tumbler-')),
      ).toHaveLength(2);
    } finally {
      for (const server of servers) server.kill();
      await Promise.allSettled(exits);
      rmSync(root, { recursive: true, force: true });
    }
  });
}
