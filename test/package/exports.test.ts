import { readFileSync } from 'node:fs';
import * as i18n from 'tumbler-authenticator/i18n';
import * as otp from 'tumbler-authenticator/otp';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { tumbler } from '../cli/support.ts';

// A released name stays for good, so adding one is a decision to make here.
const OTP = `
  CatalogException LINK_CONFLICTING_PARAMETER LINK_EXTRA_TEXT LINK_MISSING_SECRET
  LINK_NOT_OTPAUTH LINK_UNKNOWN_TYPE TOTP_HMAC_FAILED TOTP_INVALID_ALGORITHM TOTP_INVALID_BASE32
  TOTP_INVALID_COUNTER TOTP_INVALID_DIGITS TOTP_INVALID_DRIFT TOTP_INVALID_LABEL
  TOTP_INVALID_MOTP_KEY TOTP_INVALID_PERIOD TOTP_INVALID_PIN TOTP_INVALID_QR_TEXT
  TOTP_INVALID_SECRET TOTP_INVALID_SECRET_SIZE TOTP_INVALID_TIME TOTP_INVALID_TOLERANCE
  TOTP_INVALID_TYPE TOTP_INVALID_WINDOW TOTP_INVALID_YANDEX_KEY TOTP_MISSING_PIN
  TOTP_QR_TOO_LONG TWO_FACTOR_ALREADY_ENABLED TWO_FACTOR_CODE_REUSED TWO_FACTOR_INVALID_CODE
  TOTP_WRONG_TYPE TWO_FACTOR_INVALID_KEY TWO_FACTOR_INVALID_STATE TWO_FACTOR_INVALID_USER_ID
  TWO_FACTOR_NOTHING_PENDING TWO_FACTOR_NOT_ENABLED TWO_FACTOR_THROTTLED
  TWO_FACTOR_UNSEAL_FAILED TWO_FACTOR_UNSUPPORTED_VERSION beginTwoFactorEnrolment
  beginTwoFactorReset buildOtpauthLink cancelTwoFactorReset confirmTwoFactor createBackupCodes
  decodeBase32 disableTwoFactor encodeBase32 findHOTPCounter findTOTPStep generateCode generateHOTP
  generateMOTP generateSecret generateServiceKey generateSteamCode generateTOTP
  generateYandexCode keyTextOf needsPin parseOtpauthLink qrCodeDataURL qrCodeSVG
  redeemBackupCode resealTwoFactor secretFromKeyText twoFactorStatus verifyHOTP verifyTOTP
  verifyTwoFactor
  DECODE_BASE32_ERROR_KEYS DEFAULT_TIME_STEP_SECONDS Exception HOTP_ERROR_KEYS TOTP_ERROR_KEYS
  adoptTwoFactorSecret secondsLeft
`;
const I18N = `
  CatalogException defineExceptionCatalog defineMessageCatalog entry resolveMessage
  Exception LocalizedHttpException
`;

test.each([
  ['otp', otp, OTP],
  ['i18n', i18n, I18N],
])('%s exports exactly its public names', (_, library, names) => {
  expect(Object.keys(library).sort()).toEqual(names.trim().split(/\s+/).sort());
});

test.each([
  [
    ['otp', 'otp/service'],
    `Algorithm HOTPOptions LinkOptions MOTPOptions OtpAccount OtpType SecretSize SteamOptions
     TOTPOptions TwoFactorAttempt TwoFactorResult TwoFactorSetup TwoFactorState TwoFactorStatus
     TwoFactorUser VerifyHOTPOptions VerifyTOTPOptions YandexOptions
     GenerateHOTPOptions GenerateTOTPOptions OTPAlgorithm`,
  ],
  [
    ['i18n'],
    `Entry ExceptionCatalog HttpStatusName Message MessageCatalog
     ExceptionFactory LocalizedMessage MessageFactory NoParams Translation Translations`,
  ],
])('%s exports exactly its public types', (folders, names) => {
  const source = folders.map((folder) => readFileSync(`src/${folder}/index.ts`, 'utf8')).join('');
  const types = [...source.matchAll(/\btype (?:\{([^}]+)\}|(?:\w+ as )?(\w+))/g)].flatMap(
    ([, several, one]) => one ?? several.match(/\w+/g),
  );
  expect(types.sort()).toEqual(names.split(/\s+/).sort());
});

test('the package has exactly its entry points and its command', () => {
  expect(Object.keys(manifest.exports)).toEqual(['./otp', './i18n', './package.json']);
  expect(Object.keys(manifest.bin)).toEqual(['tumbler']);
});

test('the command keeps its arguments and settings', async () => {
  const { out } = await tumbler(['--help']);
  const names = new Set(out.match(/(?<=tumbler )[a-z]+|--[a-z]+|\b(?:TUMBLER_\w+|PORT)\b/g));
  expect([...names].sort().join(' ')).toBe(
    '--at --copy --data --file --force --fresh --help --json --key --listen --minutes --next --origin --port --version ' +
      'PORT TUMBLER_HOME TUMBLER_PASSWORD code completion join leave list lock read serve unlock',
  );
});
