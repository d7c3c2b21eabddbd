import type { AccountDraft } from '../../account/account.ts';
import { type Bytes, concatBytes, encodeHex, encodeUtf8 } from '../../crypto/bytes.ts';
import { sha1 } from '../../crypto/digest.ts';
import type { DeriveKey } from '../../crypto/kdf.ts';
import { randomBytes } from '../../crypto/random.ts';
import type { Message } from '../../i18n/message.ts';
import { keyTextOf } from '../../otp/key-text.ts';
import { passwordKey, sealGcm } from './encryption.ts';
import { titleAndUser } from './labels.ts';
import { lossTexts } from './texts.ts';

const MARK = 'AUTHENTICATORPRO';
const COST = { kdf: 'argon2id', memoryKiB: 65_536, passes: 3, lanes: 4 } as const;
const TYPES = { hotp: 1, totp: 2, motp: 3, steam: 4, yandex: 5 };
const ALGORITHMS = ['SHA-1', 'SHA-256', 'SHA-512'];

/** Stratum stops restoring at the first account that fails one of these checks. */
export function stratumRefuses(account: AccountDraft, app: string): Message | undefined {
  const { type, digits, pin } = account;
  if (type === 'hotp' && digits > 8) return lossTexts.digits({ app, digits });
  if (type !== 'motp') return undefined;
  if (keyTextOf(account).length < 16) return lossTexts.key({ app });
  return pin?.length === 4 ? undefined : lossTexts.pinLength({ app });
}

function toAuthenticator(account: AccountDraft, position: number): object {
  const [title, user] = titleAndUser(account);
  return {
    Type: TYPES[account.type],
    Issuer: title,
    Username: user || null,
    Secret: keyTextOf(account),
    Pin: account.pin ?? null,
    // mOTP's MD5 has no number, and needs none.
    Algorithm: Math.max(0, ALGORITHMS.indexOf(account.algorithm)),
    Digits: account.digits,
    Period: account.period,
    Counter: account.counter,
    Ranking: position,
  };
}

/** The id that Stratum itself gives this name, so that a category it already has is not doubled. */
const categoryId = async (name: string): Promise<string> =>
  encodeHex(await sha1(encodeUtf8(name))).slice(0, 8);

async function content(accounts: readonly AccountDraft[]): Promise<object> {
  const ids = new Map<string, string>();
  for (const tag of new Set(accounts.flatMap(({ tags = [] }) => tags)))
    ids.set(tag, await categoryId(tag));
  return {
    Authenticators: accounts.map(toAuthenticator),
    Categories: [...ids].map(([Name, Id], Ranking) => ({ Id, Name, Ranking })),
    AuthenticatorCategories: accounts.flatMap((account, Ranking) =>
      (account.tags ?? []).map((tag) => ({
        CategoryId: ids.get(tag),
        AuthenticatorSecret: keyTextOf(account),
        Ranking,
      })),
    ),
    CustomIcons: [],
  };
}

export async function writeStratum(
  accounts: readonly AccountDraft[],
  password: string,
  derive: DeriveKey,
): Promise<Bytes> {
  const salt = randomBytes(16);
  const key = await passwordKey(derive, COST, password, salt);
  const plaintext = encodeUtf8(JSON.stringify(await content(accounts)));
  return concatBytes(encodeUtf8(MARK), salt, await sealGcm(key, plaintext));
}
