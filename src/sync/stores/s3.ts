import { md5 } from '@noble/hashes/legacy.js';
import { AwsV4Signer } from 'aws4fetch';
import { encodeHex, encodeUtf8 } from '../../crypto/bytes.ts';
import { sha256Hex } from '../../crypto/digest.ts';
import type { Connection } from '../connection.ts';
import { syncErrors } from '../errors.ts';
import { deviceIdsIn } from '../folder.ts';
import { type Answer, Http, type Request } from '../http.ts';
import { explainRefusal, parseHttpDate } from '../http-failure.ts';
import { NamedFiles } from '../named-files.ts';
import { storeErrors } from '../store-errors.ts';

/** A service that pages without end must not hold a round for ever. */
const MOST_PAGES = 100;
const WRONG_CLOCK = 'RequestTimeTooSkewed';
const WRONG_REGION = /^(AuthorizationHeaderMalformed|InvalidRegion(Name)?)$/;
const WRONG_KEYS = /^(InvalidAccessKeyId|SignatureDoesNotMatch|ExpiredToken|InvalidToken)$/;
const FULL = /Quota|StorageFull|EntityTooLarge|cap exceeded/i;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** By bucket, what its refusals have taught, so that later rounds sign right the first time. */
const corrections = new Map<string, { clockOffsetMs?: number; region?: string }>();

/** The text of each element of that name. S3's answers are flat enough to need no parser. */
const textsOf = (xml: string, name: string): string[] =>
  Array.from(xml.matchAll(new RegExp(`<${name}>([^<]*)</${name}>`, 'g')), ([, text = '']) =>
    text.replace(/&(?:#(\d{1,4})|(\w+));/g, (whole, code, entity) =>
      code ? String.fromCharCode(Number(code)) : (ENTITIES[entity] ?? whole),
    ),
  );

const textOf = (xml: string, name: string): string => textsOf(xml, name)[0] ?? '';

const unquoted = (etag: string): string => etag.replaceAll('"', '').toLowerCase();

function explain(answer: Answer, { method, url }: Request): Error | undefined {
  const code = textOf(answer.text, 'Code');
  if (code === WRONG_CLOCK || WRONG_REGION.test(code)) return undefined;
  if (WRONG_KEYS.test(code)) return syncErrors.wrong_password();
  if (code === 'NoSuchBucket' || code === 'InvalidBucketName') return syncErrors.missing_folder();
  if (FULL.test(code + textOf(answer.text, 'Message'))) return syncErrors.full();
  if (code.startsWith('SlowDown') && !answer.headers.has('Retry-After')) return syncErrors.busy();
  const isAbsent = answer.status === 404 && method !== 'PUT' && !url.includes('?');
  return isAbsent ? undefined : explainRefusal(method, answer);
}

/** A bucket, or a folder in one, addressed by path and signed with Signature Version 4. */
export class S3Folder extends NamedFiles {
  readonly #connection: Connection;
  readonly #http: Http;

  constructor(connection: Connection, signal: AbortSignal) {
    super();
    this.#connection = connection;
    this.#http = new Http({ origins: [new URL(connection.address).origin], explain }, signal);
  }

  protected async listDevices(): Promise<string[]> {
    const { origin, pathname } = new URL(this.#connection.address);
    const [, bucket, ...path] = pathname.split('/');
    const folder = path.join('/');
    const first = `${origin}/${bucket}?list-type=2&prefix=${encodeURIComponent(`${folder}tumbler-sync-`)}`;
    const keys: string[] = [];
    for (let pages = 0, url = first; pages < MOST_PAGES; pages++) {
      const { text } = await this.#send('GET', url);
      if (!text.trimEnd().endsWith('</ListBucketResult>')) break;
      for (const entry of text.split('<Contents>').slice(1)) {
        const name = textOf(entry, 'Key').slice(folder.length);
        keys.push(name);
        this.noteVersion(name, unquoted(textOf(entry, 'ETag')));
      }
      if (textOf(text, 'IsTruncated') !== 'true') return deviceIdsIn(keys);
      const token = textOf(text, 'NextContinuationToken');
      if (!token) break;
      url = `${first}&continuation-token=${encodeURIComponent(token)}`;
    }
    throw syncErrors.not_webdav();
  }

  protected async get(name: string): Promise<string | undefined> {
    const { ok, text } = await this.#send('GET', this.#connection.address + name);
    return ok ? text : undefined;
  }

  protected async put(name: string, text: string): Promise<void> {
    const { headers } = await this.#send('PUT', this.#connection.address + name, text);
    this.noteVersion(name, unquoted(headers.get('ETag') ?? ''));
  }

  protected async delete(name: string): Promise<void> {
    await this.#send('DELETE', this.#connection.address + name);
  }

  /** An ETag is the MD5 of the content, but for objects under a key service. Those are read each round. */
  protected override async hasHash(text: string, tag: string): Promise<boolean> {
    return encodeHex(md5(encodeUtf8(text))) === tag;
  }

  /** Signs again when a refusal tells the right time or region, once for each. */
  async #send(method: string, url: string, body?: string): Promise<Answer> {
    const { address } = this.#connection;
    const mayBeCors = this.isTesting || url.includes('?');
    const corrected = new Set<string>();
    for (;;) {
      const headers = await this.#sign(method, url, body);
      const answer = await this.#http.send({ method, url, headers, body, mayBeCors });
      const code = answer.ok ? '' : textOf(answer.text, 'Code');
      if (code === WRONG_CLOCK) {
        const time =
          Date.parse(textOf(answer.text, 'ServerTime')) ||
          parseHttpDate(answer.headers.get('Date'));
        if (!time || corrected.has(code)) throw storeErrors.wrong_clock();
        corrections.set(address, { ...corrections.get(address), clockOffsetMs: time - Date.now() });
      } else if (WRONG_REGION.test(code)) {
        const region = textOf(answer.text, 'Region');
        if (!/^[\w-]+$/.test(region) || corrected.has(code)) throw storeErrors.wrong_region();
        corrections.set(address, { ...corrections.get(address), region });
      } else return answer;
      corrected.add(code);
    }
  }

  async #sign(method: string, url: string, body = ''): Promise<Headers> {
    const { address, user, password, region } = this.#connection;
    const learnt = corrections.get(address);
    const now = new Date(Date.now() + (learnt?.clockOffsetMs ?? 0));
    const signer = new AwsV4Signer({
      method,
      url,
      // With the body's digest, the service refuses an upload that was cut or altered.
      headers: { 'X-Amz-Content-Sha256': await sha256Hex(body) },
      accessKeyId: user,
      secretAccessKey: password,
      service: 's3',
      // Without one, the signer reads it from the host names of AWS, R2 and B2.
      region: learnt?.region ?? region,
      datetime: now.toISOString().replace(/[:-]|\.\d{3}/g, ''),
    });
    return (await signer.sign()).headers;
  }
}
