import { afterAll, expect, test } from 'vitest';
import { findUser, openDatabase } from '../../docs/examples/site/database.ts';
import { startSite } from '../../docs/examples/site/server.ts';
import { generateServiceKey, generateTOTP } from '../../src/otp/index.ts';

let time = 1_900_000_020;
const database = openDatabase(':memory:');
const service = { database, key: generateServiceKey(), passwordCost: 16, now: () => time };
const { server, url } = await startSite(service, 0);
afterAll(() => void server.close());

const password = 'correct horse';

function nextCode(secret) {
  time += 30;
  return generateTOTP({ secret, time });
}

function browserOf(name) {
  let cookie = '';
  return async (path, code = '', { origin = url, ...fields } = {}) => {
    const body = new URLSearchParams({ name, password, code, ...fields });
    const post = path !== '/' && { method: 'POST', body };
    const response = await fetch(url + path, {
      ...post,
      headers: { origin, cookie },
      redirect: 'manual',
    });
    cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
    const html = await response.text();
    const codes = Array.from(html.matchAll(/<code>(.*?)</g), ([, text]) => text);
    return { status: response.status, html, codes };
  };
}

async function enrolled(name) {
  const send = browserOf(name);
  await send('/sign-up');
  const [secret] = (await send('/enable')).codes;
  expect((await send('/confirm', await nextCode(secret))).status).toBe(303);
  return { send, secret };
}

test('a user enables two-factor, signs in, uses a backup code, resets and disables', async () => {
  const { send, secret } = await enrolled('ida');
  const status = async (...request) => (await send(...request)).status;
  await send('/sign-out');
  expect(await status('/enable')).toBe(401);
  expect((await send('/sign-in')).html).toContain('Enter a code');
  const code = await nextCode(secret);
  expect(await status('/sign-in', code, { password: 'wrong horse' })).toBe(401);
  expect(await status('/sign-in', code)).toBe(303);

  for (const path of ['/backup-codes', '/reset', '/disable'])
    expect(await status(path, code)).toBe(401);
  const { codes } = await send('/backup-codes', await nextCode(secret));
  expect(await status('/sign-in', codes[0])).toBe(303);
  expect((await send('/')).html).toContain('Backup codes left: 9');

  const [newSecret] = (await send('/reset', codes[1])).codes;
  expect(await status('/confirm', await nextCode(newSecret))).toBe(303);
  expect(await status('/sign-in', await nextCode(secret))).toBe(401);
  expect(await status('/disable', await nextCode(newSecret))).toBe(303);
  expect(await status('/sign-in')).toBe(303);
  expect(await status('/confirm', code)).toBe(409);
});

test('of twenty sign-ins sent together with one code, one succeeds and the rest are counted', async () => {
  const { send, secret } = await enrolled('leo');
  const code = await nextCode(secret);
  const replies = await Promise.all(Array.from({ length: 20 }, () => send('/sign-in', code)));
  const count = (wanted) => replies.filter(({ status }) => status === wanted).length;
  expect([303, 401, 429].map(count)).toEqual([1, 5, 14]);
});

test('names are escaped, passwords hashed, and other sites’ forms refused', async () => {
  const name = '"><b>bo';
  const send = browserOf(name);
  await send('/sign-up');
  for (const { html } of [await send('/'), await send('/sign-up')]) {
    expect(html).toContain('&#34;&#62;&#60;b&#62;bo');
    expect(html).not.toContain('<b>');
  }
  expect(findUser(database, name).passwordHash).toMatch(/^16:[\da-f]{32}:[\da-f]{64}$/);
  expect((await send('/enable', '', { origin: 'https://other.example' })).status).toBe(403);
  expect((await send('/enable', 'x'.repeat(5000))).status).toBe(413);
  expect(server.address().address).toBe('127.0.0.1');
});
