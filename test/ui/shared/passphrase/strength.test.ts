import { expect, test } from 'vitest';
import { estimateStrength } from '../../../../src/ui/shared/passphrase/strength.ts';

test.each([
  ['seven77', 'short'],
  ['Password2024!', 'weak'],
  ['aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 'weak'],
  ['abcdefghijklmnopqrstuvwxyz', 'weak'],
  ['plum ferry plum ferry plum ferry ', 'weak'],
  ['plum ferry granite', 'fair'],
  ['plum ferry granite oboe wharf', 'strong'],
  ['x7$Kq2!vR9#mZp4w', 'strong'],
])('"%s" is %s', (passphrase, strength) => expect(estimateStrength(passphrase)).toBe(strength));
