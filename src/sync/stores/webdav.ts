import { encodeBase64, encodeUtf8 } from '../../crypto/bytes.ts';
import type { Connection } from '../connection.ts';
import { syncErrors } from '../errors.ts';
import { deviceFileName } from '../folder.ts';
import { type Answer, Http, type Request } from '../http.ts';
import { explainRefusal } from '../http-failure.ts';
import { NamedFiles } from '../named-files.ts';

const LISTING_REQUEST =
  '<?xml version="1.0"?><propfind xmlns="DAV:"><prop><resourcetype/><getetag/></prop></propfind>';

/** Only our own file names are taken from an answer, never a path. */
function devicesNamedIn(xml: string): string[] {
  const names = xml
    .replace(/%2d/gi, '-')
    .replace(/%2e/gi, '.')
    .matchAll(/[/>]tumbler-sync-([0-9a-f]{32})\.json\s*<\/(?:\w{1,20}:)?href>/g);
  return [...new Set(Array.from(names, ([, id]) => id as string))];
}

/** The devices that a PROPFIND answer names. */
export function parseListing({ status, text }: Pick<Answer, 'status' | 'text'>): string[] {
  if (status !== 207 || !/multistatus>\s*$|multistatus[^<>]{0,500}\/>\s*$/.test(text.slice(-1000)))
    throw syncErrors.not_webdav();
  return devicesNamedIn(text);
}

/** By device, the ETag in its entry. A weak one does not promise the same bytes. */
function parseETags(text: string): [deviceId: string, tag: string][] {
  return text.split(/<\/(?:\w{1,20}:)?response\s*>/).flatMap((entry): [string, string][] => {
    const [deviceId] = devicesNamedIn(entry);
    const tag = /<(?:\w{1,20}:)?getetag(?:\s[^<>]{0,500})?>([^<]{1,200})</.exec(entry)?.[1]?.trim();
    return deviceId && tag && !tag.startsWith('W/') ? [[deviceId, tag]] : [];
  });
}

function explain(answer: Answer, { method }: Request): Error | undefined {
  const isAbsent = answer.status === 404 && (method === 'GET' || method === 'DELETE');
  return isAbsent ? undefined : explainRefusal(method, answer);
}

/** A WebDAV folder. It needs no lock, as each device writes only its own file. */
export class WebDavFolder extends NamedFiles {
  readonly #connection: Connection;
  readonly #http: Http;

  constructor(connection: Connection, signal: AbortSignal) {
    super();
    this.#connection = connection;
    const origins = [new URL(connection.address).origin];
    this.#http = new Http({ origins, ignoresRefusalBodies: true, explain }, signal);
  }

  protected async listDevices(): Promise<string[]> {
    const answer = await this.#send('PROPFIND', '', LISTING_REQUEST);
    const deviceIds = parseListing(answer);
    for (const [deviceId, tag] of parseETags(answer.text))
      this.noteVersion(deviceFileName(deviceId), tag);
    return deviceIds;
  }

  protected async get(name: string): Promise<string | undefined> {
    const { ok, text } = await this.#send('GET', name);
    return ok ? text : undefined;
  }

  protected async put(name: string, text: string): Promise<void> {
    await this.#send('PUT', name, text);
  }

  protected async delete(name: string): Promise<void> {
    await this.#send('DELETE', name);
  }

  #send(method: string, name: string, body?: string): Promise<Answer> {
    const { address, user, password } = this.#connection;
    const isListing = method === 'PROPFIND';
    const headers = {
      Authorization: `Basic ${encodeBase64(encodeUtf8(`${user}:${password}`))}`,
      ...(isListing && { Depth: '1', 'Content-Type': 'application/xml' }),
    };
    // CORS would have stopped the listing, which comes first.
    return this.#http.send({ method, url: address + name, headers, body, mayBeCors: isListing });
  }
}
