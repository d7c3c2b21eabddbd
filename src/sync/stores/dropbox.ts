import {
  type Bytes,
  encodeBase64Url,
  encodeHex,
  encodeUtf8,
  joinBytes,
} from '../../crypto/bytes.ts';
import { sha256 } from '../../crypto/digest.ts';
import { randomId } from '../../crypto/random.ts';
import { asObject, asText } from '../../formats/json.ts';
import { defineErrors, defineTexts, isError } from '../../i18n/app-catalog.ts';
import { storeErrors, syncErrors } from '../errors.ts';
import { deviceIdsIn, SERVER_ERRORS, type StoreErrors, withWait } from '../folder.ts';
import { type Answer, Http, jsonOf, type Request, type Service } from '../http.ts';
import { explainRefusal } from '../http-failure.ts';
import { ServerFiles } from '../named-files.ts';
import {
  type Connection,
  checkKey,
  type Form,
  type FormContext,
  type Setting,
  type Step,
  type Store,
} from '../store.ts';

export const dropboxTexts = defineTexts('storeTexts', {
  dropboxNeeds: 'A Dropbox account',
  dropboxNeedsKey: 'An account and a free app key',
  makeApp: 'Create a Dropbox app with “App folder” access, and turn on its file permissions.',
  newApp: 'New app',
  permissions: 'Permissions',
  pasteAppKey: 'Paste its app key below.',
  appKey: 'App key',
  allowDropbox: 'Choose “Get a code” and allow access. Tumbler sees only a folder of its own.',
  getCode: 'Get a code',
  pasteCode: 'Come back and paste the code that Dropbox shows.',
  code: 'Code from Dropbox',
  scannedDropbox: 'This connects to the same Dropbox folder as your other device.',
});

export const dropboxErrors = defineErrors('sync_store', {
  wrong_app_key: 'Dropbox doesn’t know this app key. Copy it again from the app’s settings.',
  no_code: 'Get a code from Dropbox first, and paste it here.',
  wrong_code:
    'Dropbox didn’t accept this code. Each works once, for a few minutes: get a new one and paste it here.',
  signed_out:
    'Dropbox no longer lets Tumbler in. Choose Dropbox under “Change the connection” and get a new code.',
  read_only_dropbox:
    'The Dropbox app isn’t allowed to use its files. Turn on the permissions shown here in the app’s settings, then connect with a new code.',
  full_dropbox: 'Your Dropbox is full. Free some space there, then try again.',
});

const ERRORS: StoreErrors = {
  ...SERVER_ERRORS,
  credential: dropboxErrors.signed_out,
  forbidden: dropboxErrors.read_only_dropbox,
  full: dropboxErrors.full_dropbox,
  redirect: storeErrors.odd_answer,
};

/** Empty unless the host gave one when it built the site. */
const HOST_KEY: string = import.meta.env?.VITE_DROPBOX_APP_KEY?.trim() ?? '';
const API = 'https://api.dropboxapi.com';
const CONTENT = 'https://content.dropboxapi.com';
const TOKEN_URL = `${API}/oauth2/token`;
/** A service that pages without end must not hold a round for ever. */
const MOST_PAGES = 100;
const BLOCK_BYTES = 4 * 1024 * 1024;

function explain(answer: Answer, { method, url }: Request): Error | undefined {
  const { status, text } = answer;
  const { error, error_summary } = asObject(jsonOf(answer));
  const summary = asText(error_summary);
  if (url === TOKEN_URL && (status === 400 || status === 401))
    return text.includes('invalid_client') ? dropboxErrors.wrong_app_key() : ERRORS.credential();
  if (summary.startsWith('expired_access_token')) return undefined;
  // A scope that the token lacks is a 401; one that the app lacks, a 400 in plain text.
  if (/missing_scope|required scope|no_write_permission/.test(text)) return ERRORS.forbidden();
  const wait = Number(asObject(error).retry_after);
  if (status === 429 && wait > 0) return withWait(syncErrors.busy(), wait * 1000);
  if (status !== 409) return explainRefusal(ERRORS, method, answer);
  if (summary.includes('/not_found')) return undefined;
  if (summary.includes('insufficient_space')) return ERRORS.full();
  return /too_many_write_operations|^reset/.test(summary) ? syncErrors.busy() : ERRORS.forbidden();
}

const SERVICE: Service = { origins: [API, CONTENT], errors: ERRORS, explain };

async function askForToken(
  http: Http,
  grant: Record<string, string>,
): Promise<Record<string, unknown>> {
  const answer = await http.send({
    method: 'POST',
    url: TOKEN_URL,
    headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
    body: String(new URLSearchParams(grant)),
  });
  const granted = asObject(jsonOf(answer));
  if (!asText(granted.access_token)) throw ERRORS.unexpected();
  return granted;
}

/** PKCE's S256 challenge, which ties a code to whoever knows `verifier`. */
export const challengeOf = async (verifier: string): Promise<string> =>
  encodeBase64Url(await sha256(encodeUtf8(verifier)));

/** With no address to return to, Dropbox shows a code to paste, so one app key serves any host. */
export const consentPage = (appKey: string, challenge: string): string =>
  `https://www.dropbox.com/oauth2/authorize?${new URLSearchParams({
    client_id: appKey,
    response_type: 'code',
    token_access_type: 'offline',
    code_challenge: challenge,
    code_challenge_method: 'S256',
  })}`;

/** Trades the pasted code for a connection that lasts until it is revoked. */
export async function redeemCode(
  { appKey, verifier, code }: Record<'appKey' | 'verifier' | 'code', string>,
  signal: AbortSignal,
): Promise<Connection> {
  const granted = await askForToken(new Http(SERVICE, signal), {
    grant_type: 'authorization_code',
    client_id: appKey,
    code_verifier: verifier,
    code,
  }).catch((error) => {
    throw isError(error, ERRORS.credential) ? dropboxErrors.wrong_code() : error;
  });
  return {
    store: 'dropbox',
    address: `dropbox:${appKey}/${asText(granted.account_id)}`,
    user: appKey,
    password: asText(granted.refresh_token),
  };
}

/** A Dropbox app's own folder. Its access token lives only as long as this object. */
class DropboxFolder extends ServerFiles {
  #accessToken: string | undefined;

  protected async listDevices(): Promise<string[]> {
    const names: string[] = [];
    let answer = await this.#call('list_folder', { path: '' });
    // Dropbox makes the app's folder again with the next upload.
    if (!answer.ok) return [];
    for (let pages = 0; pages < MOST_PAGES; pages++) {
      const { entries, has_more, cursor } = asObject(jsonOf(answer));
      if (!Array.isArray(entries)) break;
      for (const entry of entries.map(asObject)) {
        if (entry['.tag'] !== 'file') continue;
        names.push(asText(entry.name));
        this.noteVersion(asText(entry.name), asText(entry.content_hash));
      }
      if (!has_more) return deviceIdsIn(names);
      answer = await this.#call('list_folder/continue', { cursor });
    }
    throw ERRORS.unexpected();
  }

  /** Dropbox hashes the hashes of a file's blocks. */
  protected override async hasHash(text: string, tag: string): Promise<boolean> {
    const content = encodeUtf8(text);
    const hashes: Bytes[] = [];
    for (let start = 0; start < content.length; start += BLOCK_BYTES)
      hashes.push(await sha256(content.subarray(start, start + BLOCK_BYTES)));
    return encodeHex(await sha256(joinBytes(hashes))) === tag;
  }

  protected async get(name: string): Promise<string | undefined> {
    const { ok, text } = await this.#send('GET', `${CONTENT}/2/files/download`, {
      'Dropbox-API-Arg': JSON.stringify({ path: `/${name}` }),
    });
    return ok ? text : undefined;
  }

  protected async put(name: string, text: string): Promise<void> {
    const headers = {
      'Dropbox-API-Arg': JSON.stringify({ path: `/${name}`, mode: 'overwrite', mute: true }),
      'Content-Type': 'application/octet-stream',
    };
    const answer = await this.#send('POST', `${CONTENT}/2/files/upload`, headers, text);
    if (!answer.ok) throw ERRORS.forbidden();
    this.noteVersion(name, asText(asObject(jsonOf(answer)).content_hash));
  }

  protected async delete(name: string): Promise<void> {
    await this.#call('delete_v2', { path: `/${name}` });
  }

  #call(route: string, argument: object): Promise<Answer> {
    const headers = { 'Content-Type': 'application/json' };
    return this.#send('POST', `${API}/2/files/${route}`, headers, JSON.stringify(argument));
  }

  /** Resolves to a refusal only for a path that is not found. */
  async #send(
    method: string,
    url: string,
    headers: Record<string, string>,
    body?: string,
  ): Promise<Answer> {
    const { user, password } = this.connection;
    const grant = { grant_type: 'refresh_token', client_id: user, refresh_token: password };
    for (let tries = 0; tries < 2; tries++) {
      this.#accessToken ??= asText((await askForToken(this.http, grant)).access_token);
      const answer = await this.http.send({
        method,
        url,
        headers: { ...headers, Authorization: `Bearer ${this.#accessToken}` },
        body,
      });
      if (answer.status !== 401) return answer;
      this.#accessToken = undefined;
    }
    throw ERRORS.credential();
  }
}

const PERMISSIONS: Setting = {
  label: dropboxTexts.permissions(),
  text: 'files.metadata.read\nfiles.content.read\nfiles.content.write',
};
const MAKE_APP: Step = {
  text: dropboxTexts.makeApp(),
  link: { label: dropboxTexts.newApp(), href: 'https://www.dropbox.com/developers/apps/create' },
  settings: [PERMISSIONS],
};

/** Outlasts the form, as the vault may lock while the user is at Dropbox. Alone it opens nothing. */
let nextVerifier: string | undefined;

function form({ initial, isNew }: FormContext): Form {
  if (initial?.password)
    return {
      steps: false,
      parts: [{ note: dropboxTexts.scannedDropbox() }],
      read: async () => initial,
    };
  const asksForKey = !HOST_KEY || (initial?.user ?? HOST_KEY) !== HOST_KEY;
  const keyIn = (user: string): string => (asksForKey ? user.trim() : HOST_KEY);
  nextVerifier ??= randomId(32);
  const verifier = nextVerifier;
  const challenge = challengeOf(verifier);
  /** A code works once, and a mistyped passphrase must not cost another. */
  let redeemed: { code: string; connection: Connection } | undefined;
  return {
    steps: [
      ...(asksForKey && isNew ? [MAKE_APP] : []),
      ...(asksForKey ? [{ text: dropboxTexts.pasteAppKey() }] : []),
      { text: dropboxTexts.allowDropbox() },
      { text: dropboxTexts.pasteCode() },
    ],
    parts: [
      ...(asksForKey ? [{ name: 'user', label: dropboxTexts.appKey() }] : []),
      {
        label: dropboxTexts.getCode(),
        signInPage: async (user) =>
          keyIn(user) ? consentPage(keyIn(user), await challenge) : undefined,
      },
      { name: 'code', label: dropboxTexts.code() },
    ],
    async read(typed, signal) {
      const [appKey, code] = [keyIn(typed('user')), typed('code').trim()];
      if (!appKey || !code) throw dropboxErrors.no_code();
      if (redeemed?.code !== code) {
        redeemed = { code, connection: await redeemCode({ appKey, verifier, code }, signal) };
        nextVerifier = undefined;
      }
      return redeemed.connection;
    },
  };
}

export const dropbox: Store = {
  kind: 'dropbox',
  name: 'Dropbox',
  needs: HOST_KEY ? dropboxTexts.dropboxNeeds() : dropboxTexts.dropboxNeedsKey(),
  icon: 'cloud',
  remedies: () => ({ [ERRORS.forbidden.key]: PERMISSIONS }),
  onPaper: { user: dropboxTexts.appKey() },
  form,
  check: ({ store, address, user, password }) => ({
    store,
    address,
    user: checkKey(user),
    password: checkKey(password),
  }),
  open: (connection, signal) => new DropboxFolder(connection, SERVICE, signal),
  place: () => 'Dropbox',
  issuer: () => /\bdropbox\b/,
};
