import type { AccountDraft } from '../../account/account.ts';
import { type Bytes, encodeBase64, encodeHex, encodeUtf8 } from '../../crypto/bytes.ts';
import type { DeriveKey } from '../../crypto/kdf.ts';
import { randomBytes } from '../../crypto/random.ts';
import { KEY_LENGTH } from '../../crypto/seal.ts';
import type { Message } from '../../i18n/message.ts';
import { hexMotpSecret } from '../motp-hex.ts';
import { GCM_NONCE_LENGTH, passwordKey, sealGcm } from './encryption.ts';
import { groupIds } from './labels.ts';
import { lossTexts } from './texts.ts';

const SCRYPT = { n: 32_768, r: 8, p: 1 };
const TAG_LENGTH = 16;

const secretFor = (account: AccountDraft): string | undefined =>
  account.type === 'motp' ? hexMotpSecret(account) : account.secret;

export const aegisRefuses = (account: AccountDraft, app: string): Message | undefined =>
  secretFor(account) ? undefined : lossTexts.key({ app });

function content(accounts: readonly AccountDraft[]): unknown {
  const groups = groupIds(accounts.flatMap(({ tags = [] }) => tags));
  const entries = accounts.map((account) => {
    const {
      type,
      issuer,
      name,
      note = '',
      tags = [],
      pinned = false,
      algorithm,
      digits,
      period,
      counter,
      pin,
    } = account;
    const moving = type === 'hotp' ? { counter } : { period };
    const info = {
      secret: secretFor(account),
      algo: algorithm.replace('-', ''),
      digits,
      ...moving,
      pin,
    };
    return {
      type,
      uuid: crypto.randomUUID(),
      issuer,
      name,
      note,
      favorite: pinned,
      icon: null,
      info,
      groups: tags.map((tag) => groups.get(tag)),
    };
  });
  return { version: 3, entries, groups: [...groups].map(([name, uuid]) => ({ uuid, name })) };
}

/** Aegis keeps the nonce and the tag apart from the ciphertext. */
async function sealApart(
  key: Bytes,
  plaintext: Bytes,
): Promise<[Bytes, { nonce: string; tag: string }]> {
  const sealed = await sealGcm(key, plaintext);
  const params = {
    nonce: encodeHex(sealed.subarray(0, GCM_NONCE_LENGTH)),
    tag: encodeHex(sealed.subarray(-TAG_LENGTH)),
  };
  return [sealed.subarray(GCM_NONCE_LENGTH, -TAG_LENGTH), params];
}

export async function writeAegis(
  accounts: readonly AccountDraft[],
  password: string,
  derive: DeriveKey,
): Promise<string> {
  const [masterKey, salt] = [randomBytes(KEY_LENGTH), randomBytes(KEY_LENGTH)];
  const slotKey = await passwordKey(derive, { kdf: 'scrypt', ...SCRYPT }, password, salt);
  const [key, keyParams] = await sealApart(slotKey, masterKey);
  const [db, params] = await sealApart(masterKey, encodeUtf8(JSON.stringify(content(accounts))));
  const slot = {
    type: 1,
    uuid: crypto.randomUUID(),
    key: encodeHex(key),
    key_params: keyParams,
    ...SCRYPT,
    salt: encodeHex(salt),
    repaired: true,
    is_backup: false,
  };
  const file = { version: 1, header: { slots: [slot], params }, db: encodeBase64(db) };
  return JSON.stringify(file, null, 2);
}
