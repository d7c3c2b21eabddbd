import { concatBytes, encodeBase64, encodeHex, encodeUtf8 } from '../crypto/bytes.ts';
import { asObject, asText } from '../formats/json.ts';
import { syncErrors } from './errors.ts';
import { deviceIdsIn } from './folder.ts';
import { type Answer, Http, jsonOf, type Request } from './http.ts';
import { explainRefusal } from './http-failure.ts';
import { NamedFiles } from './named-files.ts';
import { storeErrors } from './store-errors.ts';

const TRIES = 4;
const PAUSE_MS = 250;
/** What a commit gets when the file or the branch has changed since it was listed. */
const COLLISIONS = [404, 409, 422, 500];

/** How a host's contents API differs from the others'. */
export interface GitHost {
  /** The repository's address in the API. */
  readonly api: string;
  readonly authorization: string;
  /** The path, and the media type, that give a file as it is. */
  readonly raw: { readonly path: string; readonly type: string };
  readonly createMethod: 'PUT' | 'POST';
  /** Whether an administrator has to turn CORS on. */
  readonly needsCors: boolean;
  /** Where the host cuts a listing without saying so. */
  readonly longestListing?: number;
  /** Names the refusals that are the host's own. */
  explain?(answer: Answer): Error | undefined;
}

function explain(answer: Answer, { method }: Request): Error | undefined {
  const { status, text } = answer;
  if (method === 'GET') return status === 404 ? undefined : explainRefusal(method, answer);
  if (!COLLISIONS.includes(status)) return explainRefusal(method, answer);
  if (/too large/i.test(text)) return syncErrors.full();
  return /protected|rule violation/i.test(text) ? syncErrors.no_access() : undefined;
}

/** The top folder of a private repository's default branch. Each write is a commit. */
export class Repository extends NamedFiles {
  readonly #host: GitHost;
  readonly #http: Http;
  #details: Record<string, unknown> | undefined;
  /** Each file's blob id, which a commit has to name. */
  #blobs: Map<string, string> | undefined;
  /** The commit that wrote a file. Reading at it is exact, where the branch may lag. */
  readonly #commits = new Map<string, string>();

  constructor(host: GitHost, signal: AbortSignal) {
    super();
    this.#host = host;
    this.#http = new Http(
      {
        origins: [new URL(host.api).origin],
        explain: (answer, request) => host.explain?.(answer) ?? explain(answer, request),
      },
      signal,
    );
  }

  protected async listDevices(): Promise<string[]> {
    const blobs = await this.#listBlobs();
    for (const [name, blob] of blobs) this.noteVersion(name, blob);
    return deviceIdsIn([...blobs.keys()]);
  }

  /** Git names a file by its hash, which is SHA-256 in a few repositories. */
  protected override async hasHash(text: string, blob: string): Promise<boolean> {
    const content = encodeUtf8(text);
    const object = concatBytes(encodeUtf8(`blob ${content.length}\0`), content);
    const hash = await crypto.subtle.digest(blob.length === 64 ? 'SHA-256' : 'SHA-1', object);
    return encodeHex(new Uint8Array(hash)) === blob;
  }

  protected async get(name: string): Promise<string | undefined> {
    const { path, type } = this.#host.raw;
    const commit = this.#commits.get(name);
    const query = commit ? `?ref=${encodeURIComponent(commit)}` : '';
    const { ok, text } = await this.#send('GET', `/${path}/${name}${query}`, undefined, type);
    return ok ? text : undefined;
  }

  protected async put(name: string, text: string): Promise<void> {
    const content = encodeBase64(encodeUtf8(text));
    const answer = await this.#commit(name, (sha) =>
      this.#send(sha ? 'PUT' : this.#host.createMethod, `/contents/${name}`, {
        message: 'Sync',
        content,
        sha,
      }),
    );
    const made = asObject(answer && jsonOf(answer));
    const blob = asText(asObject(made.content).sha);
    this.#blobs?.set(name, blob);
    this.noteVersion(name, blob);
    this.#commits.set(name, asText(asObject(made.commit).sha));
  }

  protected async delete(name: string): Promise<void> {
    const seen = (this.#blobs ?? (await this.#listBlobs())).get(name);
    // A file that has changed meanwhile holds something that was not merged, and stays.
    await this.#commit(name, (sha) =>
      sha && sha === seen
        ? this.#send('DELETE', `/contents/${name}`, { message: 'Remove a file', sha })
        : undefined,
    );
    this.#blobs?.delete(name);
    this.#commits.delete(name);
  }

  /** Devices write different files, but to one branch, so one of two commits at once has to go again. */
  async #commit(
    name: string,
    send: (blob: string | undefined) => Promise<Answer> | undefined,
  ): Promise<Answer | undefined> {
    if ((await this.#checkPrivate()).archived === true) throw syncErrors.no_access();
    for (let tries = 1; ; tries++) {
      const answer = await send((this.#blobs ?? (await this.#listBlobs())).get(name) || undefined);
      if (!answer || answer.ok) return answer;
      this.#blobs = undefined;
      if (tries === TRIES) {
        // GitHub also says 404 to a token that may only read.
        if (answer.status === 404) throw syncErrors.no_access();
        throw answer.status === 500 ? syncErrors.server_error({ status: 500 }) : syncErrors.busy();
      }
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS * (tries + Math.random())));
    }
  }

  /** Once a round, as a repository can be made public at any time. */
  async #checkPrivate(): Promise<Record<string, unknown>> {
    if (this.#details) return this.#details;
    const answer = await this.#send('GET', '');
    if (!answer.ok) throw syncErrors.missing_folder();
    const details = asObject(jsonOf(answer));
    if (typeof details.private !== 'boolean') throw syncErrors.not_webdav();
    if (!details.private) throw storeErrors.public_repository();
    this.#details = details;
    return details;
  }

  async #listBlobs(): Promise<Map<string, string>> {
    await this.#checkPrivate();
    const answer = await this.#send('GET', '/contents');
    // The repository is there, so a 404 means that it has no commit yet.
    const entries = answer.ok ? jsonOf(answer) : [];
    if (!Array.isArray(entries)) throw syncErrors.not_webdav();
    if (entries.length >= (this.#host.longestListing ?? Infinity))
      throw storeErrors.crowded_repository();
    const files = entries.map(asObject).filter(({ type }) => type === 'file');
    this.#blobs = new Map(files.map(({ name, sha }) => [asText(name), asText(sha)]));
    return this.#blobs;
  }

  #send(method: string, path: string, body?: object, type = 'application/json'): Promise<Answer> {
    const { api, authorization, needsCors } = this.#host;
    return this.#http.send({
      method,
      url: api + path,
      headers: {
        Authorization: authorization,
        Accept: type,
        ...(body && { 'Content-Type': 'application/json' }),
      },
      body: body && JSON.stringify(body),
      mayBeCors: needsCors && (path === '' || this.isTesting),
    });
  }
}
