import { expect, test } from 'vitest';
import { estimateStrength } from '../../../../src/ui/shared/passphrase/strength.ts';

test.each([
  ...['password', 'Password1', 'P@ssw0rd!', 'Password2024!', '12345678', 'aaaaaaaa', 'qwertyuiop'],
  ...['passphrase', 'motdepasse', 'Tumbler123', '01011990', 'abcdefghijklmnopqrstuvwxyz'],
])('"%s" is too common', (passphrase) => expect(estimateStrength(passphrase)).toBe('common'));

test.each(['aaaa bbbb cccc dddd', '1234 2345 3456 4567', 'password 123456 qwerty dragon'])(
  'four different words, which the form lets through unasked, are not common: "%s"',
  (passphrase) => expect(estimateStrength(passphrase)).not.toBe('common'),
);

test.each([
  ['file password', 'weak'],
  ['x7$Kq2!v', 'weak'],
  ['another passphrase', 'fair'],
  ['plum ferry granite', 'fair'],
  ['correct horse battery staple', 'strong'],
  ['x7$Kq2!vR9#mZp4wB', 'strong'],
  ['Crème brûlée, пароль, 비밀번호', 'strong'],
])('"%s" is %s', (passphrase, strength) => expect(estimateStrength(passphrase)).toBe(strength));
