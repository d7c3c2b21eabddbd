import { expect, test } from 'vitest';
import { BRAND_LIST } from '../../../../src/ui/shared/icons/brand-list.ts';
import { matchBrand, searchBrands } from '../../../../src/ui/shared/icons/brands.ts';

test.each([
  ['GitHub', 'github'],
  ['  GITHUB ', 'github'],
  ['Epic\u00a0 Games', 'epicgames'],
  ['Twitter', 'x'],
  ['Booking.com', 'bookingdotcom'],
  ['accounts.google.com', 'google'],
  ['console.cloud.google.com', 'googlecloud'],
  ['https://www.PayPal.com:443/signin?next=1', 'paypal'],
])('%j is %s', (text, slug) => {
  expect(matchBrand(text)?.slug).toBe(slug);
});

test.each([
  '',
  'Git',
  'GitHub Fan Club',
  'Pineapple',
  'Steamboat',
  'notgithub.com',
  'github.com.example.org',
  'github.co',
  'gíthub.com',
  'bóoking.com',
  'bóoking．com',
  'pаypal.com',
  'paypa1.com',
  'ida@gmail.com',
  'ida@mail.google.com',
  'https://github.com@example.org',
  'https://example.org/github.com',
  'ida.github.io',
  'com',
  'Square',
  'Mailbox',
  'constructor',
])('%j is no brand', (text) => {
  expect(matchBrand(text)).toBeUndefined();
});

test('every title, alias and domain leads to its own brand', () => {
  expect(BRAND_LIST.length).toBeGreaterThan(280);
  for (const [{ slug, title }, ...names] of BRAND_LIST) {
    for (const name of [title, ...names]) expect(matchBrand(name)?.slug, name).toBe(slug);
  }
});

test('light brands get a black glyph, dark ones a white glyph', () => {
  const inks = ['Snapchat', 'Binance', 'GitHub', 'PayPal'].map((name) => matchBrand(name)?.ink);
  expect(inks).toEqual(['#000000', '#000000', '#ffffff', '#ffffff']);
});

test('search finds parts and aliases, the whole name first', () => {
  expect(searchBrands('x')[0].slug).toBe('x');
  expect(searchBrands('twitt').map(({ slug }) => slug)).toEqual(['x']);
  expect(searchBrands('')).toHaveLength(BRAND_LIST.length);
});
