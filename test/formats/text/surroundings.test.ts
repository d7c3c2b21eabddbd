import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readText } from '../../../src/formats/read-text.ts';
import { isCommonWord } from '../../../src/formats/text/key-shape.ts';
import { CatalogException } from '../../../src/i18n/exception.ts';
import { encodeBase32 } from '../../../src/otp/base32.ts';
import { runs } from '../../support/property-runs.ts';
import { read } from '../support.ts';

const KEY = 'MZXW6YTBOJ2XG4DFMNUWC3DMPFWG63TH';
const grouped = (key) => key.replace(/.{4}(?=.)/g, '$& ');
const small = grouped(KEY.toLowerCase());

test.each([
  `${grouped(KEY)} Copy`,
  `${KEY}Copy`,
  `Key${KEY}`,
  `secret=\n${KEY}`,
  `密钥${KEY}复制`,
  `Code ${small}`,
  `M${small.slice(1)}`,
  `enter ${small} into your app`,
  `Can’t scan it? Type “${KEY}”, then tap Next.`,
  `Schlüssel für Ida:\n${grouped(KEY)}\nKopieren`,
  Buffer.from('foobaruspeciallylong').toString('hex'),
  `0x${Buffer.from('foobaruspeciallylong').toString('hex').toUpperCase()}`,
])('the key in %j is found without a question', async (text) => {
  const secret = /6f6f/i.test(text) ? encodeBase32(Buffer.from('foobaruspeciallylong')) : KEY;
  expect((await readText(text)).accounts).toMatchObject([{ secret }]);
});

test.each([
  [`${grouped(KEY)} ACME`, 'readings', [KEY, `${KEY.slice(4)}ACME`, `${KEY}ACME`]],
  [`acme bank ${small}`, 'readings', [`ACMEBANK${KEY}`, KEY]],
  [`${KEY.slice(0, 16)}\n${KEY.slice(16)}`, 'readings', [KEY, KEY.slice(0, 16), KEY.slice(16)]],
  [`Key: ${KEY.slice(0, 26)}=\n${KEY.slice(26)}`, 'readings', [KEY, KEY.slice(0, 26)]],
  [`Key=EF=BC=9A${KEY.slice(0, 8)}=\n${KEY.slice(8)}=EF=BC=8C`, 'readings', [KEY, KEY.slice(8)]],
  [`Key: ${KEY.slice(0, 16)}=\nMFRA`, 'readings', [KEY.slice(0, 16), `${KEY.slice(0, 16)}MFRA`]],
  [KEY.slice(0, 29), 'length', [KEY.slice(0, 29)]],
  [`Secret: ${KEY} Digits: 8 Period: 60`, 'settings', [KEY]],
  [`${KEY.slice(0, 16)}****************`, 'unsure', [KEY.slice(0, 16)]],
  [`${KEY}COPY`, 'readings', [KEY, `${KEY}COPY`]],
  [`Sleutel${KEY}`, 'readings', [KEY, `SLEUTEL${KEY}`]],
  ['commit 2fd4e1c67a2d28fced849ee1bb76e7391b93eb12', 'unsure', [expect.any(String)]],
])('%j is no account until the user has answered', async (text, why, secrets) => {
  const { accounts, doubtfulKey } = await readText(text);
  expect([accounts, doubtfulKey.doubt.key]).toEqual([[], `doubtTexts.${why}`]);
  // Left-over bits are cleared, which may change a last character.
  expect(doubtfulKey.secrets.map((secret) => secret.slice(0, -1))).toEqual(
    secrets.map((secret) => (typeof secret === 'string' ? secret.slice(0, -1) : secret)),
  );
});

const LINK = `otpauth://totp/Salt%20Works:ida?secret=${KEY}&digits=8&period=60&issuer=Salt%20Works`;
const ACCOUNT = { issuer: 'Salt Works', name: 'ida', secret: KEY, digits: 8, period: 60 };
const quotedPrintable = (text) => text.replaceAll('=', '=3D').replace(/(?:=3D|.){70}/g, '$&=\n');
const wrapped = (text, width, lead = '') =>
  text
    .match(new RegExp(`.{1,${width}}`, 'g'))
    .map((line) => lead + line)
    .join('\n');

test.each([
  `Here it is: ${LINK}. See you on Monday`,
  `${LINK} (the work one)`,
  `[Salt Works](${LINK})`,
  `${LINK},hunter2`,
  wrapped(LINK, 24, '> '),
  wrapped(LINK, 76).replace('\n', ' '),
  LINK.replace('d=60', 'd=6\n0'),
  quotedPrintable(LINK),
  LINK.replace('?', '%3F'),
  `<body><img src=3D"https://qr.example/?data=3D=\n${encodeURIComponent(LINK).replace('dig', 'di=\ng')}">`,
  LINK.replace('d=60&issuer', 'd=\n6\n0&app'),
  LINK.replace('d=60&issuer', 'd=6\n0&app'),
  `${LINK}\npassword: ab;pin=1234`,
  `${LINK.replace('&digits', '&image=x (https://a.example)&digits')}`,
  `https://qr.example/?size=200&data=${encodeURIComponent(LINK)}&margin=2`,
  `https://qr.example/chart?chl=${LINK.replace(/\?.*/, encodeURIComponent)}`,
])('the link in %j is read whole', async (text) => {
  expect((await readText(text)).accounts).toMatchObject([ACCOUNT]);
  expect((await read(text)).accounts).toMatchObject([ACCOUNT]);
});

test.each([
  `otpauth://totp/a?secret=${KEY}&dig`,
  `otpauth://totp/a?secret=${KEY}&issuer=A\ndigits=8`,
  `otpauth://hotp/a?secret=${KEY}&counter=1\n2`,
  `otpauth://totp/a?secret=${KEY}\nSERVER22`,
  `otpauth://totp/a?secret=${KEY.slice(0, 16)}" +\n"${KEY.slice(16, 24)}`,
  `otpauth://totp/a?secret=3D${KEY.slice(0, 24)}`,
  `otpauth://totp/a?secret=3D${KEY.slice(0, 14)}=\n Copy`,
  `otpauth://totp/a?secret=${KEY.slice(0, 14)}\nA\nA`,
  `otpauth://totp/a?secret=${KEY.slice(0, 16)}\n${KEY.slice(16, 20)}&app=acme`,
  `otpauth://hotp/a?secret=3D${KEY}&counter=3D1=\n 2 days left`,
  `otpauth://totp/a?secret=3D${KEY.slice(2)}\n<p class=3D"x">`,
  `<p class=3D"x">Hi</p>\n\notpauth://totp/a?secret=3D${KEY.slice(2)}`,
  `<p class=3D"x">Hi</p>\n\n<p>otpauth://totp/a?secret=3D${KEY.slice(2)}</p>`,
  `<p class=3D"x">Hi</p>\n\n<p>otpauth://totp/a?secret=3D${KEY.slice(0, 20)}</p>`,
  `<p class=3D"x">\n\n<p>otpauth://totp/a?secret=3D${KEY}${KEY.slice(0, 16)}</p>`,
  `otpauth://totp/a?secret=${KEY.slice(0, 16)}\n${KEY.slice(16, 18)}。`,
  `otpauth://totp/a?secret=${KEY.slice(0, 16)}\n${KEY.slice(16, 28)}。`,
  `otpauth://totp/a?secret=${KEY.slice(0, 16)}\n${KEY.slice(16, 20)}请复制`,
])('%j is refused', async (text) => {
  await expect(readText(text)).rejects.toMatchObject({ key: 'text.wrapped_link' });
});

test('an indented mail that breaks a key where a shorter one would end gives neither', async () => {
  const text = `    otpauth://totp/a?secret=3D${KEY.slice(0, 16)}=\n    ${KEY.slice(16)}`;
  const { accounts, skipped } = await readText(text);
  expect(accounts).toEqual([]);
  expect(skipped[0].reason.key).toBe('text.wrapped_link');
});

test('a key’s last piece is not dropped for the sign that is stuck to it', async () => {
  const text = `otpauth://totp/a?secret=${KEY.slice(0, 29)}\n${KEY.slice(29)}。`;
  await expect(readText(text)).rejects.toMatchObject({ key: 'totp.invalid_base32' });
});

test('a link that is wrapped within its first word is not taken for a bare key', async () => {
  const text = `https://qr.example/?chl=otpa\nuth://totp/ida%3Falgorithm%3DS\nHA-256%26secret%\n3D${KEY.slice(0, 16)}: `;
  for (const door of [readText, read])
    await expect(door(text)).rejects.toMatchObject({ key: 'text.wrapped_link' });
});

test('a mail’s source is decoded as a page, is no sheet, and keeps its letters whole', async () => {
  const key = `${KEY.slice(0, 13)}=\r\n${KEY.slice(13)}`;
  const page = `<a href=3D"otpauth://totp/ida?issuer=3DAcme&amp;secret=3D${key}">Open</a>\r\n`;
  expect((await read(page)).accounts).toMatchObject([{ secret: KEY, issuer: 'Acme' }]);
  const unusual = `${KEY.slice(0, 20)}MFRGGZDFMZTWQ2LKMFRGGZDFMZTW`;
  const brokenName = `<a=\n hr=\nef=3D"otpauth://totp/ida?secret=3D${unusual.slice(0, 16)}=\n${unusual.slice(16)}">`;
  for (const door of [readText, read])
    expect((await door(brokenName)).accounts).toMatchObject([{ secret: unusual }]);
  const cutAtStart = `open otpa=\r\nuth://hotp/ida?secret=3D${key}&counter=3D345 today\r\n`;
  await expect(read(cutAtStart)).rejects.toMatchObject({ key: 'text.wrapped_link' });
  const quoted = `> otpauth://totp/ida?secret=3D${KEY}&issuer=3DB=C3=\n> =BCro`;
  expect((await readText(quoted)).accounts).toMatchObject([{ issuer: 'Büro' }]);
});

test.each([
  (link) => `<a href=3D"${link}">Open</a>`,
  (link) => `<p class=3DMsoNormal>${link}</p>`,
  (link) => `Hello\n<p class=3D"x">${link}</p>`,
])('in a mail’s page, a key of any length loses the 3D of its own = sign: %s', async (page) => {
  for (const secret of [KEY, KEY.slice(0, 28), `${KEY.slice(0, 29)}A`, `3D${KEY.slice(2)}`]) {
    const text = page(`otpauth://totp/a?secret=3D${secret}`);
    const { accounts } = await readText(`otpauth://totp/a?digits=6&secret=${secret}`);
    for (const door of [readText, read]) expect((await door(text)).accounts).toEqual(accounts);
  }
});

test('each part of a mail is decoded as its own headers say', async () => {
  const secret = `3D${KEY.slice(2)}`;
  const plain = `--b\nContent-Type: text/plain\n\notpauth://totp/a?secret=${secret}\n`;
  const encoded = `--b\nContent-Transfer-Encoding: quoted-printable\n\notpauth://totp/b?secret=3D${secret}\n`;
  for (const text of [
    `${plain}\n${encoded}`,
    `${encoded}\n${plain}`,
    plain + encoded,
    encoded + plain,
  ])
    expect((await readText(text)).accounts).toMatchObject([{ secret }, { secret }]);
});

const HEADER = 'Content-Transfer-Encoding: quoted-printable';

test.each([
  [`--b\nContent-Type: message/rfc822\n\n${HEADER}`, 24],
  [`--b\nContent-Type: message/rfc822\n\n${HEADER}\nX-Id: abc==`, 24],
  [`--b\nContent-Type: message/rfc822\n\nSubject: your otpauth link\n${HEADER}`, 24],
  [`${HEADER}\n\nSee:\n\n--b\nContent-Type: text/plain`, 48],
])('a mail within a mail is decoded after %j', async (headers, length) => {
  const secret = KEY.repeat(2).slice(0, length);
  const { accounts } = await readText(`${headers}\n\notpauth://totp/a?secret=3D${secret}`);
  expect(accounts).toMatchObject([{ secret }]);
});

test('a link that may be encoded is refused beside one that plainly is', async () => {
  const secret = KEY + KEY.slice(0, 16);
  const link = `otpauth://totp/a?secret=3D${secret}`;
  const { accounts, skipped } = await readText(`<a href=3D"${link}">Open</a>\n\n<p>${link}</p>`);
  expect(accounts).toMatchObject([{ secret }]);
  expect(skipped).toMatchObject([{ reason: { key: 'text.wrapped_link' } }]);
});

test('a quoted-printable link goes on past a soft break at the end of a line', async () => {
  const text = `otpauth://totp/ida?digits=3D8&period=3D30&=\n\nsecret=3D${KEY}`;
  expect((await readText(text)).accounts).toMatchObject([{ secret: KEY, digits: 8 }]);
});

test('a word at a key’s end is neither dropped nor taken in without a question', async () => {
  const { doubtfulKey } = await readText('Copy gezd gnbv gy3t qojq gezd gnb2 tu');
  expect(doubtfulKey.secrets.map(({ length }) => length).sort()).toEqual([24, 26]);
  const link = `otpauth://totp/a?secret=${KEY.slice(0, 16).toLowerCase()} bank thanks`;
  await expect(readText(link)).rejects.toMatchObject({ key: 'text.wrapped_link' });
});

test.each([
  [`otpauth://totp/a?secret=${KEY}\n2、微博`, KEY],
  [`otpauth://totp/a?secret=${KEY}\nAT&T`, KEY],
  [`otpauth://totp/a?secret=${KEY}\nQQ邮箱`, KEY],
  [`otpauth://totp/a?secret=${KEY}\nGitHub账号`, KEY],
  [`otpauth://totp/a?secret=${KEY}\n2024年`, KEY],
  [`otpauth://totp/a?secret=${KEY}\nHSBC：`, KEY],
  [`otpauth://totp/a?secret=${KEY}\nAWS【工作】`, KEY],
  [`otpauth://totp/a?secret=${KEY}\nAWS（工作）`, KEY],
  [
    `<p class=3D"x">Hi</p>\n\notpauth://totp/a?secret=3D${KEY.slice(2)}\n&digits=8`,
    `3D${KEY.slice(2)}`,
  ],
  [`<p>a=3D"x" <a href="otpauth://totp/a?secret=3D${KEY.slice(2)}">`, `3D${KEY.slice(2)}`],
  [`otpauth://totp/a?digits=3D6&secret=3D${KEY}=\n Copy`, KEY],
  [`otpauth://totp/a?digits=3D6&secret=3D${KEY}=\n Security team`, KEY],
  [`otpauth://totp/a?secret=3D${KEY.slice(0, 28)}=\n> ${KEY.slice(28)}`, KEY],
  [`    otpauth://totp/a?secret=3D${KEY.slice(0, 18)}=\n    ${KEY.slice(18)}`, KEY],
  [`otpauth://totp/a?digits=3D6&secret=3D${KEY.slice(0, 20)}=\n  ${KEY.slice(20)}=\n\tCopy`, KEY],
  [`otpauth://totp/a?secret=3D${KEY.slice(0, 20)}=\n    ${KEY.slice(20)}`, KEY],
  [`<otpauth://totp/a?secret=3D${KEY.slice(0, 20)}=\n> ${KEY.slice(20)}> thanks`, KEY],
  [`<otpauth://totp/a?digits=3D6&secret=3D${KEY}=\n> Copy`, KEY],
  [
    `otpauth://totp/a?secret=3D${KEY.slice(0, 16)}\nMFRGGZDA&digits=6`,
    `3D${KEY.slice(0, 16)}MFRGGZDA`,
  ],
])('a line break beside the key leaves %j its own', async (text, secret) => {
  expect((await readText(text)).accounts).toMatchObject([{ secret }]);
});

test('a key that starts with 3D, an issuer with a raw space, and WinAuth’s old Steam link', async () => {
  const first = async (text) => (await readText(text)).accounts[0];
  expect((await first(`otpauth://totp/a?secret=3D${KEY.slice(2)}`)).secret).toBe(
    `3D${KEY.slice(2)}`,
  );
  expect((await first(`otpauth://totp/a?secret=${KEY}&issuer=Salt Works`)).issuer).toBe(
    'Salt Works',
  );
  for (const issuer of ['Bank of America', 'Microsoft 365', 'My App'])
    expect((await first(`otpauth://totp/AWS:a?secret=${KEY}&issuer=${issuer}`)).issuer).toBe(
      issuer,
    );
  expect((await first(`otpauth://totp/a?secret=${KEY.toLowerCase()}\n\ngithub`)).secret).toBe(KEY);
  expect((await first(`otpauth://totp/Steam?secret=${KEY}&digits=5`)).type).toBe('steam');
});

const secrets = fc
  .constantFrom(10, 16, 20, 20, 32)
  .chain((length) => fc.noBias(fc.uint8Array({ minLength: length, maxLength: length })))
  .map(encodeBase32);
const WORDS = ['Copy', 'code', 'key', 'ACME', 'bank', 'Shop', 'to', 'AWS', 'thanks', '2FA', 'US'];
const phrase = (most) =>
  fc.array(fc.constantFrom(...WORDS), { maxLength: most }).map((words) => words.join(' '));
const gap = fc.constantFrom(' ', ' ', '\n', ': ', '. ', '\n\n');
const quotes = fc.constantFrom(['', ''], ['', ''], ['"', '"'], ['<', '>'], ['(', ')'], ['`', '`']);

/** Counts the outcomes, so that refusing everything cannot pass. */
async function expectNoOtherCode(cases, seed, leastShareRead) {
  const counts = { read: 0, all: 0 };
  const property = fc.asyncProperty(cases, async ({ text, expected }) => {
    for (const door of [readText, read]) {
      const { accounts } = await door(text).catch((error) => {
        expect(error).toBeInstanceOf(CatalogException);
        return { accounts: [] };
      });
      for (const account of accounts) expect(account).toMatchObject(expected);
      counts.read += accounts.length;
      counts.all++;
    }
  });
  await fc.assert(property, runs(seed, 1_500));
  expect(counts.read / counts.all).toBeGreaterThan(leastShareRead);
}

test('a key among words gives its own account, a question or a refusal, never another', () => {
  const spelling = fc.constantFrom(
    (key) => key,
    grouped,
    (key) => grouped(key).toLowerCase(),
    (key) => grouped(key).replaceAll(' ', '-'),
    (key) => key[0] + grouped(key).slice(1).toLowerCase(),
    (key) => wrapped(key, 20),
  );
  const cases = fc
    .tuple(secrets, spelling, phrase(2), gap, quotes, gap, phrase(1))
    .map(([secret, spell, before, left, [open, close], right, after]) => ({
      text: `${before}${left}${open}${spell(secret)}${close}${right}${after}`,
      expected: { secret },
    }))
    // Unknown words that make the key another of a usual length cannot be seen, as the docs say.
    // That takes two groups before it, and one after it or a last one that spells a word.
    .filter(
      ({ text, expected: { secret } }) =>
        !/^(?:ACME|bank|Shop) [a-z]{4}\s/i.test(text) ||
        !(/\s(?:ACME|bank|US)$/.test(text) || isCommonWord(secret.slice(24))),
    );
  return expectNoOtherCode(cases, 15, 0.6);
});

test('a link does too in a mail whose soft breaks fall anywhere, even at its end', () => {
  const options = fc.shuffledSubarray(['digits=8', 'period=60', 'issuer=Acme', 'app=acme']);
  const lead = fc.constantFrom('', '', '> ', '>> ', '    ');
  const after = fc.constantFrom(
    '',
    ' Security team',
    ' Password',
    ' thanks',
    ' 2 days',
    '\tCopy',
    '=E3=80=82',
  );
  const breaks = fc.uniqueArray(fc.oneof(fc.constant(0), fc.nat(70)), {
    minLength: 1,
    maxLength: 3,
  });
  const cases = fc
    .tuple(secrets, options, fc.nat(4), quotes, lead, after, breaks)
    .map(([secret, others, place, [open, close], start, words, fromEnd]) => {
      const query = others.toSpliced(place, 0, `secret=${secret}`).join('&');
      const link = [...`${open}otpauth://totp/Acme:ida?${query}`]
        .map(
          (sign, at, all) =>
            sign.replace('=', '=3D') +
            (fromEnd.includes(all.length - 1 - at) && at > 12 ? '=\n' : ''),
        )
        .join('');
      const [digits, period] = [/digits/.test(query) ? 8 : 6, /period/.test(query) ? 60 : 30];
      return {
        text: (link + close + words).replace(/^/gm, start),
        expected: { secret, digits, period },
      };
    });
  return expectNoOtherCode(cases, 17, 0.75);
});

test('a link that is wrapped, quoted and surrounded does too', () => {
  const settings = fc.record({
    secret: secrets,
    digits: fc.constantFrom(6, 8, 10),
    period: fc.constantFrom(30, 60, 120),
    algorithm: fc.constantFrom('SHA-1', 'SHA-256'),
  });
  const order = fc.shuffledSubarray(['secret', 'digits', 'period', 'algorithm', 'issuer'], {
    minLength: 5,
  });
  const transport = fc.constantFrom(
    (text) => text,
    wrapped,
    (text, width) => wrapped(text, width, '> '),
    (text, width) => wrapped(text, width).replaceAll('\n', ' '),
    (text, width) => wrapped(text, width).replaceAll('\n', '\r\n  '),
    quotedPrintable,
    (text, width) =>
      wrapped(
        text.replace(
          /otpauth.*\w/,
          (link) => `https://qr.example/?chl=${link.replace(/\?.*/, encodeURIComponent)}`,
        ),
        width,
      ),
    (text, width) => quotedPrintable(wrapped(text, width)),
  );
  const cases = fc
    .tuple(
      settings,
      order,
      fc.boolean(),
      transport,
      fc.integer({ min: 20, max: 110 }),
      phrase(2),
      quotes,
      gap,
      phrase(2),
    )
    .map(([expected, names, isSmall, carry, width, before, [open, close], right, after]) => {
      const secret = isSmall ? expected.secret.toLowerCase() : expected.secret;
      const values = { ...expected, secret, issuer: 'Salt%20Works' };
      const query = names.map((name) => `${name}=${values[name]}`).join('&');
      const link = carry(`${open}otpauth://totp/Salt%20Works:ida?${query}${close}`, width);
      return { text: `${before}\n${link}${right}${after}`, expected };
    });
  return expectNoOtherCode(cases, 16, 0.8);
});
