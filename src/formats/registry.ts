import { aegisReader } from './apps/aegis.ts';
import { andOtpPlainReader, andOtpReader } from './apps/andotp.ts';
import { authmeReader } from './apps/authme.ts';
import { authyReader } from './apps/authy.ts';
import { battleNetReader } from './apps/battle-net.ts';
import { bitwardenReader } from './apps/bitwarden.ts';
import { cotpReader } from './apps/cotp.ts';
import { csvReader, enpassCsvReader, keeperCsvReader, roboFormReader } from './apps/csv.ts';
import { cxfReader } from './apps/cxf.ts';
import { duoReader } from './apps/duo.ts';
import { enpassReader } from './apps/enpass.ts';
import { enteReader } from './apps/ente.ts';
import { extensionReader } from './apps/extension.ts';
import { freeOtpReader } from './apps/freeotp.ts';
import { freeOtp2Reader } from './apps/freeotp-2.ts';
import { jsonLinksReader } from './apps/json-links.ts';
import { keePassReader } from './apps/keepass/reader.ts';
import { keeperReader } from './apps/keeper.ts';
import { lastPassReader } from './apps/lastpass.ts';
import { linksReader } from './apps/links.ts';
import { mailReader } from './apps/mail.ts';
import { markupReader } from './apps/markup-reader.ts';
import { onePasswordReader, onePifReader } from './apps/onepassword.ts';
import { openAuthenticatorReader } from './apps/open-authenticator.ts';
import { openPgpReader } from './apps/openpgp.ts';
import { otpAuthReader } from './apps/otp-auth.ts';
import { pamReader } from './apps/pam.ts';
import { pictureTextReader } from './apps/picture-text.ts';
import { protonReader } from './apps/proton.ts';
import { protonPassReader } from './apps/proton-pass.ts';
import { pskcReader } from './apps/pskc.ts';
import { raivoReader } from './apps/raivo.ts';
import { sheetReader } from './apps/sheet.ts';
import { steamReader } from './apps/steam.ts';
import { stepTwoReader } from './apps/step-two.ts';
import { stratumReader } from './apps/stratum.ts';
import { totpAuthenticatorReader } from './apps/totp-authenticator.ts';
import { giftReader, tumblerReader } from './apps/tumbler.ts';
import { twoFasReader } from './apps/twofas.ts';
import { twoFAuthReader } from './apps/twofauth.ts';
import { unreadReader } from './apps/unread.ts';
import { zipReader } from './apps/zip.ts';
import type { Reader } from './reader.ts';

/** The first that recognises a file reads it. andOTP is last, as its encrypted form has no mark. */
export const READERS: readonly Reader[] = [
  tumblerReader,
  giftReader,
  mailReader,
  keePassReader,
  stratumReader,
  freeOtp2Reader,
  zipReader,
  openPgpReader,
  unreadReader,
  pictureTextReader,
  otpAuthReader,
  aegisReader,
  twoFasReader,
  enteReader,
  bitwardenReader,
  protonReader,
  freeOtpReader,
  twoFAuthReader,
  lastPassReader,
  steamReader,
  extensionReader,
  raivoReader,
  protonPassReader,
  onePasswordReader,
  onePifReader,
  enpassReader,
  keeperReader,
  cxfReader,
  cotpReader,
  duoReader,
  authmeReader,
  battleNetReader,
  openAuthenticatorReader,
  authyReader,
  totpAuthenticatorReader,
  pskcReader,
  pamReader,
  andOtpPlainReader,
  jsonLinksReader,
  markupReader,
  stepTwoReader,
  csvReader,
  roboFormReader,
  keeperCsvReader,
  enpassCsvReader,
  sheetReader,
  linksReader,
  andOtpReader,
];
