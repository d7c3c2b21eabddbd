import type { AccountDraft } from '../../account/account.ts';
import { encodeBase64, encodeUtf8 } from '../../crypto/bytes.ts';
import type { DeriveKey } from '../../crypto/kdf.ts';
import { randomBytes } from '../../crypto/random.ts';
import type { Message } from '../../i18n/message.ts';
import { GCM_NONCE_LENGTH, passwordKey, sealGcm } from './encryption.ts';
import { groupIds, titleAndUser } from './labels.ts';
import { lossTexts, writerErrors } from './texts.ts';

const COST = { kdf: 'pbkdf2', hash: 'SHA-256', iterations: 10_000 } as const;
/** The format's password check: 2FAS takes a password as right when `reference` opens to this. */
const REFERENCE =
  'tRViSsLKzd86Hprh4ceC2OP7xazn4rrt4xhfEUbOjxLX8Rc3mkISXE0lWbmnWfggogbBJhtYgpK6fMl1D6mtsy92R3HkdGfwuXbzLebqVFJsR7IZ2w58t938iymwG4824igYy1wi6n2WDpO1Q1P69zwJGs2F5a1qP4MyIiDSD7NCV2OvidXQCBnDlGfmz0f1BQySRkkt4ryiJeCjD2o4QsveJ9uDBUn8ELyOrESv5R5DMDkD4iAF8TXU7KyoJujd';
/** The icon of a service that 2FAS does not know. On iOS a service must name one. */
const DEFAULT_ICON = 'a5b3fb65-4ec5-43e6-8ec1-49e24ca9e7ad';

export function twoFasRefuses({ secret, counter }: AccountDraft, app: string): Message | undefined {
  if (secret.length < 4 || secret.length > 512) return lossTexts.key({ app });
  // On Android, a counter beyond 32 bits makes the whole file unreadable.
  return counter >= 2 ** 31 ? lossTexts.counter({ app }) : undefined;
}

function toService(account: AccountDraft): object {
  const { type, secret, issuer, algorithm, digits, period, counter } = account;
  const [title, user] = titleAndUser(account);
  const text = [...title.toUpperCase()].slice(0, 2).join('');
  return {
    name: title,
    secret,
    otp: {
      account: user,
      issuer,
      tokenType: type.toUpperCase(),
      algorithm: algorithm.replace('-', ''),
      digits,
      period,
      counter,
      source: 'Manual',
    },
    icon: {
      selected: 'Label',
      label: { text, backgroundColor: 'LightBlue' },
      iconCollection: { id: DEFAULT_ICON },
    },
  };
}

export async function writeTwoFas(
  accounts: readonly AccountDraft[],
  password: string,
  derive: DeriveKey,
): Promise<string> {
  if (/\P{ASCII}/u.test(password)) throw writerErrors.ascii_password();
  const updatedAt = Date.now();
  const groups = groupIds(accounts.map(({ tags }) => tags?.[0]));
  const services = accounts.map((account, position) => ({
    ...toService(account),
    updatedAt,
    order: { position },
    groupId: groups.get(account.tags?.[0] ?? ''),
  }));
  const salt = randomBytes(32);
  const key = await passwordKey(derive, COST, password, salt);
  async function sealField(text: string): Promise<string> {
    const sealed = await sealGcm(key, encodeUtf8(text));
    const parts = [sealed.subarray(GCM_NONCE_LENGTH), salt, sealed.subarray(0, GCM_NONCE_LENGTH)];
    return parts.map(encodeBase64).join(':');
  }
  return JSON.stringify({
    schemaVersion: 4,
    // iOS requires these three, and knows no origin but its own and this one.
    appOrigin: 'android',
    appVersionCode: 0,
    appVersionName: 'Tumbler',
    updatedAt,
    groups: [...groups].map(([name, id]) => ({ id, name, isExpanded: true, updatedAt })),
    services: [],
    servicesEncrypted: await sealField(JSON.stringify(services)),
    reference: await sealField(REFERENCE),
  });
}
