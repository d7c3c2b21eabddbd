import type { AccountDraft } from '../../account/account.ts';
import { encodeBase64, encodeUtf8 } from '../../crypto/bytes.ts';
import type { DeriveKey } from '../../crypto/kdf.ts';
import { randomBytes } from '../../crypto/random.ts';
import { passwordKey, sealGcm } from './encryption.ts';
import { joinedLabel } from './labels.ts';
import { linkOrSteamKey } from './links.ts';
import type { Detail } from './losses.ts';

const COST = { kdf: 'argon2id', memoryKiB: 19_456, passes: 2, lanes: 1 } as const;
const ADDITIONAL_DATA = 'proton.authenticator.export.v1';

/** Proton keeps only what follows the last colon of a link's label. */
export const protonDrops = ({ type, name }: AccountDraft): Detail[] =>
  type === 'totp' && name.includes(':') ? ['fullName'] : [];

function toEntry(account: AccountDraft): object {
  const isSteam = account.type === 'steam';
  // Proton shows the issuer "Steam" on every Steam account.
  const name = isSteam && account.issuer !== 'Steam' ? joinedLabel(account) : account.name;
  return {
    id: crypto.randomUUID(),
    content: { uri: linkOrSteamKey(account), entry_type: isSteam ? 'Steam' : 'Totp', name },
    note: account.note || null,
  };
}

export async function writeProton(
  accounts: readonly AccountDraft[],
  password: string,
  derive: DeriveKey,
): Promise<string> {
  const salt = randomBytes(16);
  const key = await passwordKey(derive, COST, password, salt);
  const plaintext = encodeUtf8(JSON.stringify({ version: 1, entries: accounts.map(toEntry) }));
  const content = encodeBase64(await sealGcm(key, plaintext, ADDITIONAL_DATA));
  return JSON.stringify({ version: 1, salt: encodeBase64(salt), content });
}
