// Signs, in the words around a key, that its codes are not the usual ones.

const DIGITS = 'digits?|length|stellen|stellig|ziffern|chiffres|d[ií]gitos';
const PERIOD = 'p[eé]r[ií]od[eo]?|intervall?[eo]?|time.?step|step.size';
/** What may stand between a label and its number, as in "digits in the code: 8". */
const GAP = '(?:(?: \\p{L}{1,8}){0,4}(?: ?[:=]| is))?\\W{0,5}';
/** What else may have so many digits. */
const OTHER_NUMBER = 's? (?:backup|recovery|pin|phone)';

const SETTING = new RegExp(
  [
    `(?:${DIGITS})${GAP}(?:[5789]|10)\\b`,
    `\\b(?:[5789]|10)\\W?(?:${DIGITS})(?!${OTHER_NUMBER})`,
    `(?:${PERIOD})${GAP}(?!30(?:s|secs?|seconds)?\\b)\\d+`,
    '\\b(?!30\\D)\\d+\\W?(?:secs?|se[ck][ou]nd(?:e[ns]|s)?|segundos)\\b|\\((?!30\\D)\\d+ ?s\\)',
    'sha\\W?(?:224|256|384|512)',
    '(?<![a-z\\d])(?:md5|hotp|counter|steam|yandex|battle\\.?net)(?![a-z\\d])',
    'event.based|time.based\\W{0,3}(?:no|off|false)\\b',
  ].join('|'),
  'iu',
);

/** A web or mail address merely says where an account is. */
const isAddress = (word: string): boolean => /https?:\/\/|@\w|\.(?:com|org|ru)\b/i.test(word);

/** The words that speak of a setting which a key alone would leave out, if any do. */
export function findSettingHint(text: string): string | undefined {
  const words = text.split(/\s+/).join(' ');
  const hint = SETTING.exec(words.replace(/[^ ,;"&?|]+/g, (word) => (isAddress(word) ? '' : word)));
  return hint?.[0];
}
