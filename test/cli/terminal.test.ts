import { expect, test } from 'vitest';
import { usageErrors } from '../../src/cli/errors.ts';
import { translate } from '../../src/cli/terminal.ts';
import { cliTexts } from '../../src/cli/texts.ts';
import { LANGUAGES } from '../../src/i18n/languages.ts';

test.each(LANGUAGES)('in %s, only a user’s own control characters are spelt out', (language) => {
  const env = { LANG: `${language}.UTF-8` };
  const message = translate(usageErrors.unknown_argument({ argument: 'a\u202eb' }), env);
  const printed = message + translate(cliTexts.help(), env);
  expect(printed.match(/\\u\w{4}|\p{Bidi_Control}/gu)).toEqual(['\\u202e']);
});
