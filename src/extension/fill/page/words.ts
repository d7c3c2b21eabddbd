// What a field's names and labels say that it is for, in the app's twelve languages.

/** Lower case, without accents, and with `otpCode` or `otp_code2` as separate words. A slash reads "or". */
export const plainWords = (text: string): string =>
  text
    .replaceAll('/', ' or ')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(/(\p{L})(\d)/gu, '$1 $2')
    .trim();

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'));

/** A name for the code that has the word for a password in it. */
const ONE_TIME_PASSWORD = anyOf(
  'one ?time pass ?word|einmal ?(pass|kenn)wort|eenmalig wachtwoord|mot de passe a usage unique',
  '(contrasena de un solo uso|senha de uso unico|password monouso)|hasło jednorazowe',
  'одноразов\\S+ парол|ワンタイム ?パスワード|(一次性|动态)密码|كلمة (ال)?مرور لمرة',
);

const TWO_FACTOR = anyOf(
  ONE_TIME_PASSWORD.source,
  '\\b([th]?otp|mfa|tfa)(code|token|pin)?\\b|2 ?fa(ctor|code)?\\b|(two|2|second|multi) ?(factor|step)|one ?time|passcode',
  'authenticator|steam guard|\\b[5-8] digit|(auth|authentication|verification|verify|login) ?(code|token)',
  '(bestatigungs|verifizierungs|authentifizierungs|einmal|verificatie|authenticatie) ?code|zwei faktor',
  '(code|codigo|codice) d[ei]? (verifica|aut?h?enti)|kod (weryfik|uwierzyt|jednoraz)',
  'код (подтвержд|аутентиф)|(проверочн|одноразов)\\S+ код|(認証|確認)コード|ワンタイム|验证码|动态码',
  'رمز (التحقق|المصادقة)',
);

const CODE = 'code|token|codigo|codice|kod|код|コード|代码|(?:ال)?رمز';
const SECURITY_CODE = anyOf(
  '(security|sicherheits|beveiligings) ?code|(code|codigo|codice) d[ei] (se[cg]ur|sicur)',
  'kod (bezpiecz|zabezp)|код безопасн|セキュリティ ?コード|安全码|رمز الأمان',
);
const BARE_CODE = new RegExp(`^(?:enter )?(?:the |your )?(?:${CODE})$`);

const RECOVERY = anyOf(
  'recover|back ?up|scratch|emergency|wiederherstell|notfall|herstel|recuper|secours|respaldo',
  'odzysk|zapasow|восстановл|резервн|リカバリ|バックアップ|回復|復旧|恢复|备用|استرداد|احتياط',
);

const CARD = anyOf(
  '\\b(cv[vcn]|csc|cc)\\b|\\bcard|credit ?card|karte|kaart|carte\\b|tarjeta|cartao|\\bcarta\\b|\\bkart[ya]',
  'карт[ыа]|カード|信用卡|银行卡|بطاقة',
);

const OTHER_CODE = anyOf(
  RECOVERY.source,
  'coupon|promo|discount|voucher|gift|redeem|referr|invit|gutschein|rabat|korting|reduction|cupo[nm]',
  'descuento|desconto|sconto|kupon|промо|купон|クーポン|优惠|折扣|قسيمة|خصم',
  'postal|post ?code|\\bzip|postleit|\\b(plz|cep|cap)\\b|pocztow|индекс|郵便|邮编|邮政|بريدي',
  'captcha|图形|(country|area|sort|bank|source) code',
);

const NEVER = anyOf(
  OTHER_CODE.source,
  CARD.source,
  'search|\\bq(uery)?\\b|\\bsuch[eb]|\\bzoek|recherch|busca|\\bcerca|ricerca|pesquis|szukaj|поиск|検索|搜索|بحث',
  'pass ?(word|phrase)|passwd|\\bpass\\b(?! code)|\\bpwd\\b|passwort|kennwort|wachtwoord|mot de passe|contrasena|senha',
  'hasło|парол|パスワード|密码|كلمة (ال)?(مرور|سر)',
  'secret|(setup|api) key',
);

/** These often stand beside a code's name too, as in "the code from your phone". */
const PERSONAL = anyOf(
  'user|login|name|mail|phone|mobile|address|city|birth|amount|quantity|message|comment|title|\\bpin\\b',
  'benutzer|gebruiker|naam|\\bnom(e|bre)?\\b|utilisateur|usuario|utente|correo|telefon|nazwa',
  'имя|логин|почт|телефон|ユーザー|名前|メール|電話|用户|姓名|邮箱|手机|اسم|بريد|هاتف',
);

/** A setup page also asks for such things as `otp_device_name` or `mfa_phone`. */
const SETUP_DETAIL = /(name|label|phone|phone number|mail|address)$/;

const OR = / (?:or|oder|of|ou|o|lub|albo|или|أو) |または|或/;

/** Makes "code" of "code or backup code": that field takes ours too. */
export function withoutRecoveryOption(words: string): string {
  const [first = '', ...others] = words.split(OR);
  const isOurs =
    !RECOVERY.test(first) && (says.code(first) || says.twoFactor(first) || /\bauth$/.test(first));
  // In "MFA or 2FA recovery code", both are names of the recovery code.
  const stays = (option: string): boolean =>
    !RECOVERY.test(option) || (!says.code(first) && says.twoFactorByName(option));
  return isOurs ? [first, ...others.filter(stays)].join(' ') : words;
}

const withoutOneTimePassword = (words: string): string =>
  words.replace(new RegExp(ONE_TIME_PASSWORD, 'g'), '');

/** Each takes `plainWords`. */
export const says = {
  twoFactor: (words: string): boolean => TWO_FACTOR.test(words),
  /** A recovery code may be described by its digits too. */
  twoFactorByName: (words: string): boolean => TWO_FACTOR.test(words.replace(/\d digit/g, '')),
  code: (words: string): boolean => new RegExp(CODE).test(words),
  onlyCode: (words: string): boolean => BARE_CODE.test(words),
  securityCode: (words: string): boolean => SECURITY_CODE.test(words),
  recovery: (words: string): boolean => RECOVERY.test(words),
  otherCode: (words: string): boolean => OTHER_CODE.test(words),
  card: (words: string): boolean => CARD.test(words),
  personal: (words: string): boolean => PERSONAL.test(words),
  setupDetail: (words: string): boolean => SETUP_DETAIL.test(words) && !says.code(words),
  neverFill: (words: string): boolean => NEVER.test(withoutOneTimePassword(words)),
};
