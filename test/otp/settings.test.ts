import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS, normaliseSettings } from '../../src/otp/settings.ts';

test('settings get defaults, one spelling, and only what their type uses', () => {
  const secret = 'MZXW6';
  expect(normaliseSettings({ secret: 'mzx w7==', counter: -1, issuer: 'A' })).toEqual({
    ...DEFAULT_SETTINGS,
    secret,
  });
  expect(normaliseSettings({ secret, type: 'hotp', period: 0, counter: 7 })).toEqual({
    ...DEFAULT_SETTINGS,
    secret,
    type: 'hotp',
    counter: 7,
  });
});

test('an unknown type is refused', () => {
  expect(() => normaliseSettings({ secret: 'MZXW6', type: 'other' })).toThrow('type of code');
});
