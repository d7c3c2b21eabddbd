import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { dispatch } from '../../src/cli/dispatch.ts';
import { commandIn, launch } from './command.ts';
import { startMockBucket } from './mock-bucket.ts';
import { hash, holder, temporaryFolder } from './support.ts';

const folder = temporaryFolder();
const command = commandIn(folder.path);
const siteFolder = join(folder.path, 'dist/site');
const data = join(folder.path, 'data');

afterEach(() => vi.restoreAllMocks());
afterAll(folder[Symbol.dispose]);

async function failureOf(args, env) {
  const printed = vi.spyOn(console, 'error').mockReturnValue();
  const code = await dispatch(['serve', '--port', '0', ...args], { env, siteFolder });
  return `${code} ${printed.mock.calls[0]}`;
}

test.each([
  [['--origin', 'example.com'], {}, /^2 Give --origin/],
  [['--origin', 'https://a.example,https://b.example/app'], {}, /^2 Give --origin/],
  [['--origin', 'https://*.example'], {}, /^2 Give --origin/],
  [['--listen', '127.0.0.1:80'], {}, /^2 .* not an IP address/],
  [['--data'], {}, /^2 --data needs a value/],
  [['--data', '--listen=127.0.0.1'], {}, /^2 Give --data/],
  [['--data', 's3:/vaults'], {}, /^2 Give --data/],
  [['--data', 's3://vaults/../x'], {}, /^2 Give --data/],
  [['--data', 's3://vaults'], {}, /^1 A bucket needs keys/],
  [['--data', data], { TUMBLER_PLACE_MB: '10MB' }, /^2 TUMBLER_PLACE_MB is “10MB”/],
  [['--data', data], { TUMBLER_PLACE_FILES: '0' }, /^2 .* at least 1/],
  [['--data', join(siteFolder, 'index.html')], {}, /^1 .* cannot keep its data .*ENOTDIR/],
])('explains serve %j with %j', async (args, env, message) => {
  expect(await failureOf(args, env)).toMatch(message);
  expect(existsSync(data)).toBe(false);
});

test.each([
  ['absent', {}, {}, /no bucket “absent”/],
  ['vaults', { AWS_ACCESS_KEY_ID: 'other' }, {}, /refused the keys/],
  ['vaults', { AWS_ENDPOINT_URL: 'minio' }, {}, /endpoint is not an address/],
  ['vaults', {}, { error: 'AuthorizationHeaderMalformed' }, /another region/],
  ['vaults', {}, { error: 'InternalError' }, /cannot be used \(InternalError\)/],
  ['vaults', {}, { ignoresConditions: true }, /conditional writes/],
])('explains the bucket %s with %j and %j', async (name, env, fault, message) => {
  await using bucket = Object.assign(await startMockBucket(), fault);
  expect(await failureOf(['--data', `s3://${name}`], { ...bucket.env, ...env })).toMatch(message);
  expect(bucket.objects.size).toBe(0);
});

test('takes its settings, logs one failure and no secret, and finishes an upload at SIGTERM', async () => {
  await using bucket = await startMockBucket();
  const origins = ['https://a.example', 'https://b.example', 'https://c.example:8443'];
  const args = ['--origin', `${origins[0]}/, ${origins[1]}`, '--origin', origins[2]];
  const env = { ...bucket.env, TUMBLER_INVITATION: 'sesame', TUMBLER_PLACE_FILES: '1' };
  await using server = await launch([...command, '--data', 's3://vaults/t/', ...args], env);
  const ada = holder(server.url, 'ada', { headers: { 'Tumbler-Invitation': 'sesame' } });
  expect(await holder(server.url, 'bo').admission()).toBe('invitation');
  expect([await ada.put('a', 'x'), await ada.put('b', 'x')]).toEqual([204, 'quota']);
  for (const Origin of origins) {
    const { headers } = await ada.send('OPTIONS', 'place', undefined, { Origin });
    expect(headers.get('Access-Control-Allow-Origin')).toBe(Origin);
  }
  bucket.error = 'InternalError';
  expect([await ada.get('a'), await ada.getTicket('t')]).toEqual(['unavailable', 'unavailable']);
  bucket.error = '';

  const headers = { Authorization: `Bearer ${hash('ada')}`, Expect: '100-continue' };
  const upload = request(`${server.url}storage/files/a`, { method: 'PUT', headers });
  await once(upload, 'continue');
  const exit = server.stop('SIGTERM');
  await expect
    .poll(() =>
      fetch(server.url).then(
        () => 'open',
        () => 'shut',
      ),
    )
    .toBe('shut');
  const [answer] = await once(upload.end('last words'), 'response');
  expect([answer.statusCode, await exit]).toEqual([204, 0]);
  expect([...bucket.objects.values()].map(String)).toContain('last words');
  expect([...bucket.objects.keys()].filter((key) => !key.startsWith('t/places/'))).toEqual([]);
  expect(server.printed).toEqual({
    stdout: `Tumbler is running at ${server.url} (Ctrl+C stops it)\n${origins.map((origin) => `${origin}/ → ${server.url}\n`).join('')}It keeps encrypted vaults in s3://vaults/t/\n`,
    stderr: expect.stringMatching(/^The storage has failed \(InternalError\)\.[a-z .]+\n$/i),
  });
});
