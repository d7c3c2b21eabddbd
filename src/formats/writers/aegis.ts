import type { AccountDraft } from '../../account/account.ts';
import { type Bytes, encodeBase64, encodeHex, encodeUtf8 } from '../../crypto/bytes.ts';
import type { DeriveKey } from '../../crypto/kdf.ts';
import { randomBytes } from '../../crypto/random.ts';
import { importSealingKey, KEY_LENGTH, seal } from '../../crypto/seal.ts';
import type { Message } from '../../i18n/message.ts';
import { hexMotpSecret } from '../motp-hex.ts';
import { type Loss, sortOut } from './losses.ts';
import { lossTexts } from './texts.ts';

const SCRYPT = { n: 32_768, r: 8, p: 1 };
const NONCE_LENGTH = 12;
const TAG_LENGTH = 16;

const secretFor = (account: AccountDraft): string | undefined =>
  account.type === 'motp' ? hexMotpSecret(account) : account.secret;

function refusal(account: AccountDraft): Message | undefined {
  if (account.algorithm === 'SHA-224' || account.algorithm === 'SHA-384')
    return lossTexts.settings();
  return secretFor(account) ? undefined : lossTexts.motpKey();
}

function content(accounts: readonly AccountDraft[]): unknown {
  const groups = new Map(
    accounts.flatMap(({ tags = [] }) => tags).map((tag) => [tag, crypto.randomUUID()]),
  );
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
  const sealed = await seal(await importSealingKey(key), plaintext, '');
  const params = {
    nonce: encodeHex(sealed.subarray(0, NONCE_LENGTH)),
    tag: encodeHex(sealed.subarray(-TAG_LENGTH)),
  };
  return [sealed.subarray(NONCE_LENGTH, -TAG_LENGTH), params];
}

export async function writeAegis(
  accounts: readonly AccountDraft[],
  password: string,
  derive: DeriveKey,
): Promise<{ text: string; losses: Loss[] }> {
  const { carried, losses } = sortOut(accounts, refusal);
  for (const account of carried)
    if (account.serviceCodes?.length) losses.push({ account, reason: lossTexts.serviceCodes() });
  const [masterKey, salt] = [randomBytes(KEY_LENGTH), randomBytes(KEY_LENGTH)];
  const passwordKey = await derive({
    kdf: 'scrypt',
    ...SCRYPT,
    password: encodeUtf8(password),
    salt,
    length: KEY_LENGTH,
  });
  const [key, keyParams] = await sealApart(passwordKey, masterKey);
  const [db, params] = await sealApart(masterKey, encodeUtf8(JSON.stringify(content(carried))));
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
  return {
    text: JSON.stringify(
      { version: 1, header: { slots: [slot], params }, db: encodeBase64(db) },
      null,
      2,
    ),
    losses,
  };
}
