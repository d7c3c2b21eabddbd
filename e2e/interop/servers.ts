import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A program in the folder that `TUMBLER_SERVERS` names, else on the PATH. */
export const findProgram = (name) =>
  [process.env.TUMBLER_SERVERS, ...process.env.PATH.split(delimiter)]
    .filter(Boolean)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** The block of docs/hosting.md in that language that holds `mark`, with the site's origin put in. */
export const printedInDocs = (language, mark, site) =>
  [...readFileSync('docs/hosting.md', 'utf8').matchAll(/```(\w+)\n([^`]+)```/g)]
    .find(([, kind, text]) => kind === language && text.includes(mark ?? ''))[2]
    .replaceAll('https://otp.example.com', new URL(site.url).origin);

/** Open to all, as the servers drop their privileges. */
export function serverFolder() {
  const root = mkdtempSync(join(tmpdir(), 'tumbler-server-'));
  chmodSync(root, 0o777);
  return { root, [Symbol.dispose]: () => rmSync(root, { recursive: true, force: true }) };
}

/** The command that runs Apache on loopback with these settings. */
export function apache({ root, port }, modules, settings) {
  const loads = `mpm_event authz_core ${modules}`
    .split(' ')
    .map((name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`);
  const frame = [
    `ServerRoot ${root}`,
    'ServerName localhost',
    `Listen 127.0.0.1:${port}`,
    'PidFile pid',
    'ErrorLog log',
    'User www-data',
    'Group www-data',
  ];
  writeFileSync(join(root, 'conf'), [...loads, ...frame, settings].join('\n'));
  return ['/usr/sbin/apache2', '-f', join(root, 'conf'), '-DFOREGROUND'];
}

/** The command that runs nginx on loopback with these settings. */
export function nginx({ root, port }, settings) {
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${root}/${kind};`,
  );
  const http = `access_log off; ${paths.join(' ')} server { listen 127.0.0.1:${port}; ${settings} }`;
  writeFileSync(join(root, 'conf'), `daemon off; pid ${root}/pid; events {} http { ${http} }`);
  return ['/usr/sbin/nginx', '-e', join(root, 'log'), '-c', join(root, 'conf')];
}

/** Runs the commands until disposed of, each in a process group of its own, which ends with it. */
export function running(commands, options = {}) {
  const processes = commands.map(([command, ...args]) =>
    spawn(command, args, { stdio: 'inherit', detached: true, ...options }),
  );
  const exits = processes.map((one) => once(one, 'exit'));
  return {
    async [Symbol.asyncDispose]() {
      for (const { pid, exitCode } of processes) if (pid && exitCode === null) process.kill(-pid);
      await Promise.all(exits);
    },
  };
}
