import type { AccountDraft } from '../../account/account.ts';
import type { Bytes } from '../../crypto/bytes.ts';
import type { DeriveKey } from '../../crypto/kdf.ts';
import type { Message } from '../../i18n/message.ts';
import { keyTextOf } from '../../otp/key-text.ts';
import { ALGORITHMS, OTP_TYPES, type OtpType } from '../../otp/settings.ts';
import { aegisRefuses, writeAegis } from './aegis.ts';
import {
  bitwardenDrops,
  bitwardenRefuses,
  writeBitwarden,
  writeBitwardenAuthenticator,
} from './bitwarden.ts';
import { enteRefuses, writeEnte } from './ente.ts';
import { googleRefuses } from './google.ts';
import { writeKeePass } from './keepass.ts';
import { writeLinkList } from './links.ts';
import type { Detail } from './losses.ts';
import { protonDrops, writeProton } from './proton.ts';
import { stratumRefuses, writeStratum } from './stratum.ts';
import { twoFasRefuses, writeTwoFas } from './twofas.ts';

// A writer is given only the accounts that `planExport` carries.
export type WritePlain = (accounts: readonly AccountDraft[]) => string;
export type WriteEncrypted = (
  accounts: readonly AccountDraft[],
  password: string,
  derive: DeriveKey,
) => Promise<string | Bytes>;

type Output =
  | { readonly kind: 'encrypted'; readonly extension: string; readonly write: WriteEncrypted }
  | { readonly kind: 'plain'; readonly extension: string; readonly write: WritePlain }
  | { readonly kind: 'google' | 'paper' };

/** Where accounts can go. docs/testing.md names the source that each row rests on. */
export interface Target {
  /** Absent where the form is for no app in particular. */
  readonly app?: string;
  readonly output: Output;
  /** What it makes right codes from; absent for everything. The settings concern TOTP and HOTP. */
  readonly codes?: {
    readonly types: readonly OtpType[];
    readonly algorithms: readonly string[];
    readonly digits: readonly number[];
    hasPeriod?(seconds: number): boolean;
  };
  /** Any further reason to leave an account out. */
  refuses?(account: AccountDraft, app: string): Message | undefined;
  /** What the app tells accounts apart by, where it keeps only one of each. */
  identity?(account: AccountDraft): string;
  readonly keeps: readonly Detail[];
  /** What this account loses although others keep it. */
  drops?(account: AccountDraft): Detail[];
}

/** Keeps a printed key on the page of its name. */
export const LONGEST_PRINTED_LABEL = 200;

const USUAL_HASHES = ['SHA-1', 'SHA-256', 'SHA-512'];
/** Ten digits overflow the 32-bit arithmetic of Proton, Bitwarden and KeePassXC. */
const TIME_BASED = {
  types: ['totp', 'steam'],
  algorithms: USUAL_HASHES,
  digits: [5, 6, 7, 8, 9],
} as const;

const TABLE = {
  '2fas': {
    app: '2FAS',
    output: { kind: 'encrypted', extension: '2fas', write: writeTwoFas },
    // On iOS, any other length or period silently becomes the usual one.
    codes: {
      types: ['totp', 'hotp', 'steam'],
      algorithms: ALGORITHMS,
      digits: [5, 6, 7, 8],
      hasPeriod: (seconds) => [10, 30, 60, 90].includes(seconds),
    },
    refuses: twoFasRefuses,
    identity: keyTextOf,
    keeps: ['tags'],
  },
  aegis: {
    app: 'Aegis',
    output: { kind: 'encrypted', extension: 'json', write: writeAegis },
    codes: { types: OTP_TYPES, algorithms: USUAL_HASHES, digits: [5, 6, 7, 8, 9, 10] },
    refuses: aegisRefuses,
    keeps: ['note', 'tags', 'otherTags', 'pinned'],
  },
  bitwarden: {
    app: 'Bitwarden',
    output: { kind: 'encrypted', extension: 'json', write: writeBitwarden },
    codes: TIME_BASED,
    refuses: bitwardenRefuses,
    keeps: ['note', 'tags', 'websites', 'pinned'],
    drops: bitwardenDrops,
  },
  'bitwarden-authenticator': {
    app: 'Bitwarden Authenticator',
    output: { kind: 'plain', extension: 'json', write: writeBitwardenAuthenticator },
    codes: TIME_BASED,
    keeps: ['pinned'],
  },
  ente: {
    app: 'Ente Auth',
    output: { kind: 'encrypted', extension: 'json', write: writeEnte },
    codes: {
      types: ['totp', 'hotp', 'steam'],
      algorithms: USUAL_HASHES,
      digits: [5, 6, 7, 8, 9, 10],
    },
    refuses: enteRefuses,
    keeps: ['note', 'tags', 'otherTags', 'pinned'],
  },
  google: {
    app: 'Google Authenticator',
    output: { kind: 'google' },
    codes: {
      types: ['totp', 'hotp'],
      algorithms: USUAL_HASHES,
      digits: [6, 8],
      hasPeriod: (seconds) => seconds === 30,
    },
    refuses: googleRefuses,
    keeps: [],
  },
  keepassxc: {
    app: 'KeePassXC',
    output: { kind: 'encrypted', extension: 'kdbx', write: writeKeePass },
    codes: TIME_BASED,
    keeps: ['note', 'tags', 'otherTags', 'websites'],
  },
  proton: {
    app: 'Proton Authenticator',
    output: { kind: 'encrypted', extension: 'json', write: writeProton },
    codes: { ...TIME_BASED, hasPeriod: (seconds) => seconds < 2 ** 16 },
    keeps: ['note'],
    drops: protonDrops,
  },
  stratum: {
    app: 'Stratum',
    output: { kind: 'encrypted', extension: 'stratum', write: writeStratum },
    codes: { types: OTP_TYPES, algorithms: USUAL_HASHES, digits: [6, 7, 8, 9, 10] },
    refuses: stratumRefuses,
    identity: keyTextOf,
    keeps: ['tags', 'otherTags'],
  },
  links: { output: { kind: 'plain', extension: 'txt', write: writeLinkList }, keeps: [] },
  paper: {
    output: { kind: 'paper' },
    keeps: [],
    drops: ({ issuer, name }) =>
      [issuer, name].some((label) => [...label].length > LONGEST_PRINTED_LABEL) ? ['fullName'] : [],
  },
} satisfies Record<string, Target>;

export type TargetId = keyof typeof TABLE;
/** In the order in which they are offered. */
export const TARGETS: Readonly<Record<TargetId, Target>> = TABLE;
