import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { HOST_SETTINGS } from '../../scripts/support/host-settings.ts';
import { SECURITY_HEADERS } from '../../src/pwa/security-headers.ts';
import { apache, freePort, nginx, running, serverFolder } from './servers.ts';

const HOSTS = {
  'apache.conf': (place, settings) =>
    apache(place, 'headers', `DocumentRoot ${place.root}\n${settings}`),
  'nginx.conf': (place, settings) => nginx(place, `root ${place.root}; ${settings}`),
};

for (const [file, commandFor] of Object.entries(HOSTS)) {
  test(`${file} makes its server send every security header`, async () => {
    using folder = serverFolder();
    const place = { root: folder.root, port: await freePort() };
    writeFileSync(join(place.root, 'worker.js'), '');
    await using _server = running([commandFor(place, HOST_SETTINGS[file])]);
    await expect(async () => {
      const { status, headers } = await fetch(`http://127.0.0.1:${place.port}/worker.js`);
      expect(status).toBe(200);
      for (const [name, value] of Object.entries(SECURITY_HEADERS))
        expect(headers.get(name)).toBe(value);
    }).toPass({ timeout: 15_000 });
  });
}
