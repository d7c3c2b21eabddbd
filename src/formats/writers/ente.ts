import type { AccountDraft } from '../../account/account.ts';
import { encodeBase64, encodeUtf8 } from '../../crypto/bytes.ts';
import type { DeriveKey } from '../../crypto/kdf.ts';
import { randomBytes } from '../../crypto/random.ts';
import type { Message } from '../../i18n/message.ts';
import { buildOtpauthLink } from '../../otp/build-link.ts';
import { sealSecretstream } from '../secretstream.ts';
import { passwordKey } from './encryption.ts';
import { lossTexts } from './texts.ts';

/** Ente takes the cost from the file. Its own is more than a phone's browser can allocate. */
const COST = { kdf: 'argon2id', memoryKiB: 65_536, passes: 3, lanes: 1 } as const;

/** Ente makes Steam codes for this issuer, whatever the account's type. */
export const enteRefuses = ({ type, issuer }: AccountDraft, app: string): Message | undefined =>
  type !== 'steam' && issuer.toLowerCase() === 'steam' ? lossTexts.steamName({ app }) : undefined;

function toLink(account: AccountDraft, position: number): string {
  const { issuer, note = '', tags = [], pinned = false } = account;
  // Ente would turn a note's own "%2C" into a comma.
  const display = JSON.stringify({ pinned, tags, note, position }).replaceAll('%', '\\u0025');
  // Without this parameter, Ente would repeat the name as the issuer.
  const noIssuer = issuer ? '' : '&issuer=';
  return `${buildOtpauthLink(account)}${noIssuer}&codeDisplay=${encodeURIComponent(display)}`;
}

export async function writeEnte(
  accounts: readonly AccountDraft[],
  password: string,
  derive: DeriveKey,
): Promise<string> {
  const [salt, header] = [randomBytes(16), randomBytes(24)];
  const key = await passwordKey(derive, COST, password, salt);
  const plaintext = encodeUtf8(accounts.map(toLink).join('\n'));
  return JSON.stringify({
    version: 1,
    kdfParams: { memLimit: COST.memoryKiB * 1024, opsLimit: COST.passes, salt: encodeBase64(salt) },
    encryptedData: encodeBase64(sealSecretstream(key, header, plaintext)),
    encryptionNonce: encodeBase64(header),
  });
}
