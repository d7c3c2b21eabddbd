// Signs, in the words around a key, that its codes are not the usual ones.

const DIGITS = 'digits?|length|stellen|stellig|ziffern|chiffres|d[ií]gitos';
const PERIOD = 'period[eo]?|période|intervall?[eo]?|time.?step|step.size';
/** What may stand between a label and its number, as in "digits in the code: 8". */
const GAP = '(?: \\p{L}{1,8}){0,3}\\W{0,4}';

const NAMED_SETTING = new RegExp(
  [
    `(?:${DIGITS})${GAP}(?:[5789]|10)\\b|\\b(?:[5789]|10)\\W?(?:${DIGITS})`,
    `(?:${PERIOD})${GAP}(?!30s?\\b)\\d+s?\\b`,
    '\\b(?!30\\D)\\d+\\W?(?:secs?|se[ck][ou]nd(?:e[ns]|s)?|segundos)\\b|\\((?!30\\D)\\d+ ?s\\)',
    'sha\\W?(?:224|256|384|512)|\\b(?:hotp|md5)(?![a-z\\d])',
    '(?:counter|event).based|time.based\\W{0,3}(?:no|off|false)\\b',
  ].join('|'),
  'iu',
);

/** Services with codes of their own kind. A web address merely says where an account is. */
const OTHER_KIND = /(?<![/.@])\b(?:counter|steam|yandex|battle\.?net)(?![a-z\d]|\.[a-z])/i;

/** The words that speak of a setting which a key alone would leave out, if any do. */
export function findSettingHint(text: string): string | undefined {
  const words = text.replace(/\s+/g, ' ');
  return (NAMED_SETTING.exec(words) ?? OTHER_KIND.exec(words))?.[0];
}
