import { aegisReader } from './apps/aegis.ts';
import { andOtpReader } from './apps/andotp.ts';
import { bitwardenReader } from './apps/bitwarden.ts';
import { csvReader, enpassCsvReader, keeperCsvReader, roboFormReader } from './apps/csv.ts';
import { enteReader } from './apps/ente.ts';
import { extensionReader } from './apps/extension.ts';
import { freeOtpReader } from './apps/freeotp.ts';
import { freeOtp2Reader } from './apps/freeotp-2.ts';
import { keePassReader } from './apps/keepass/reader.ts';
import { lastPassReader } from './apps/lastpass.ts';
import { linksReader } from './apps/links.ts';
import { markupReader } from './apps/markup-reader.ts';
import { openPgpReader } from './apps/openpgp.ts';
import { protonReader } from './apps/proton.ts';
import { raivoReader } from './apps/raivo.ts';
import { sheetReader } from './apps/sheet.ts';
import { steamReader } from './apps/steam.ts';
import { stratumReader } from './apps/stratum.ts';
import { tumblerReader } from './apps/tumbler.ts';
import { twoFasReader } from './apps/twofas.ts';
import { twoFAuthReader } from './apps/twofauth.ts';
import { zipReader } from './apps/zip.ts';
import type { Reader } from './reader.ts';

/** The first that recognises a file reads it. andOTP is last, as its encrypted form has no mark. */
export const READERS: readonly Reader[] = [
  tumblerReader,
  keePassReader,
  stratumReader,
  freeOtp2Reader,
  zipReader,
  openPgpReader,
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
  markupReader,
  csvReader,
  roboFormReader,
  keeperCsvReader,
  enpassCsvReader,
  sheetReader,
  linksReader,
  andOtpReader,
];
