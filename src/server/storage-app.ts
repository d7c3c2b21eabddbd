import { type Context, Hono } from 'hono';
import { cors } from 'hono/cors';
import { Admission, type Visitor } from './admission.ts';
import { Health } from './health.ts';
import { DEFAULT_LIMITS, type Limits } from './limits.ts';
import { encodeJson, type ObjectStore, StoreFull } from './objects.ts';
import { EMPTY_PLACE, liveFiles, standingTickets } from './place.ts';
import { Places } from './places.ts';
import {
  EXTENSION_ORIGIN,
  FILE_NAME,
  HEX_256,
  NOTICE,
  Refusal,
  SMALL_BODY_BYTES,
  STORAGE_PATH,
  sha256,
} from './protocol.ts';
import { sweep } from './sweep.ts';
import { Tickets } from './tickets.ts';
import { Uploads } from './uploads.ts';

export interface StorageOptions {
  objects: ObjectStore;
  now: () => number;
  limits?: Partial<Limits>;
  invitation?: string;
  /** The sites whose pages may use the storage from another origin, as any extension may. */
  origins?: string[];
  /** Told of a failure of the store, by a code that names no place. */
  onFailure?: (code: string) => void;
}

export interface StorageApp {
  /** `client` is what new places are counted by. */
  fetch(request: Request, client?: string): Promise<Response>;
  sweep(signal?: AbortSignal): Promise<void>;
  isHealthy(): Promise<boolean>;
}

type Environment = { Bindings: { client: string } };
type Call = Context<Environment>;

const UPLOADS_IN_MEMORY = 10;
const LEAST_UPLOAD_MEMORY = 50_000_000;

const HEADERS = {
  'Tumbler-Protocol': '1',
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
};

const empty = (status: number, headers?: Record<string, string>): Response =>
  new Response(null, { status, headers });

const content = (bytes: Uint8Array<ArrayBuffer>, headers?: Record<string, string>): Response =>
  new Response(bytes, {
    headers: {
      'Content-Type': 'application/octet-stream',
      'Content-Length': String(bytes.length),
      ...headers,
    },
  });

const refuse = ({ status, reason, retryAfterSeconds }: Refusal): Response =>
  empty(status, {
    'Tumbler-Refusal': reason,
    ...(retryAfterSeconds && { 'Retry-After': String(retryAfterSeconds) }),
  });

function checked(value: string | undefined, form: RegExp): string {
  if (value === undefined || !form.test(value)) throw new Refusal('malformed');
  return value;
}

const placeOf = ({ req }: Call): string =>
  sha256(checked(/^Bearer (.*)/i.exec(req.header('Authorization') ?? '')?.[1], HEX_256));

const ticketOf = ({ req }: Call): string => sha256(checked(req.header('Tumbler-Ticket'), HEX_256));

const nameOf = ({ req }: Call): string =>
  checked(req.path.slice(`/${STORAGE_PATH}files/`.length), FILE_NAME);

function visitorOf({ req, env: { client } }: Call): Visitor {
  try {
    return { client, invitation: decodeURIComponent(req.header('Tumbler-Invitation') ?? '') };
  } catch {
    return { client };
  }
}

/** The requests of docs/protocols.md, answered with no socket. */
export function createStorageApp(options: StorageOptions): StorageApp {
  const { objects, now, origins = [] } = options;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const admission = new Admission(limits, now, options.invitation);
  const places = new Places(objects, admission, limits, now);
  const tickets = new Tickets(places);
  const health = new Health(objects, now, options.onFailure);
  const uploads = new Uploads(Math.max(limits.placeBytes * UPLOADS_IN_MEMORY, LEAST_UPLOAD_MEMORY));
  const app = new Hono<Environment>().basePath(`/${STORAGE_PATH}`);

  app.use(
    cors({
      origin: (origin) =>
        origins.includes(origin) || EXTENSION_ORIGIN.test(origin) ? origin : null,
      allowMethods: ['GET', 'PUT', 'DELETE'],
      allowHeaders: ['Authorization', 'Content-Type', 'Tumbler-Ticket', 'Tumbler-Invitation'],
      exposeHeaders: ['Tumbler-Protocol', 'Tumbler-Refusal', 'Tumbler-Retired', 'Retry-After'],
      maxAge: 7200,
    }),
  );

  app.get('admission', (call) => {
    admission.check(visitorOf(call));
    return empty(204);
  });

  app.get('place', async (call) => {
    const place = (await places.find(placeOf(call))) ?? EMPTY_PLACE;
    return content(
      encodeJson({
        files: liveFiles(place).map(({ name, tag }) => ({ name, tag })),
        tickets: standingTickets(place).map(({ hash }) => hash),
      }),
    );
  });

  app.get('history', async (call) => {
    const { versions } = await places.read(placeOf(call));
    const files = versions.map(({ name, tag, at }) => ({ name, tag, at })).reverse();
    return content(encodeJson({ files }));
  });

  app.get('files/*', async (call) => {
    const tag = call.req.query('tag');
    if (tag !== undefined) checked(tag, HEX_256);
    const file = await places.readFile(placeOf(call), nameOf(call), tag);
    return file ? content(file.bytes) : empty(404);
  });

  app.put('files/*', async (call) => {
    const [id, name, visitor] = [placeOf(call), nameOf(call), visitorOf(call)];
    // A stranger is refused before the body takes any memory.
    if (!(await places.find(id))) admission.check(visitor);
    const mostBytes = name === NOTICE ? SMALL_BODY_BYTES : limits.placeBytes;
    await uploads.receive(call.req.raw, mostBytes, (bytes) =>
      places.writeFile(id, name, bytes, visitor),
    );
    return empty(204);
  });

  app.delete('files/*', async (call) => {
    await places.deleteFile(placeOf(call), nameOf(call));
    return empty(204);
  });

  app.get('ticket', async (call) => {
    const ticket = await tickets.read(ticketOf(call));
    if (!ticket) return empty(404);
    const { retiredAt } = ticket;
    const headers = retiredAt === undefined ? undefined : { 'Tumbler-Retired': String(retiredAt) };
    return content(Buffer.from(ticket.content, 'base64'), headers);
  });

  app.put('ticket', async (call) => {
    const [id, hash] = [placeOf(call), ticketOf(call)];
    await uploads.receive(call.req.raw, SMALL_BODY_BYTES, (bytes) =>
      tickets.write(id, hash, bytes, visitorOf(call)),
    );
    return empty(204);
  });

  app.delete('ticket', async (call) => {
    await tickets.retire(placeOf(call), ticketOf(call));
    return empty(204);
  });

  // A 404 would tell the app that a file or a ticket is gone.
  app.notFound(() => refuse(new Refusal('malformed')));

  app.onError((error) => {
    if (error instanceof Refusal) return refuse(error);
    health.note(error);
    return refuse(new Refusal(error instanceof StoreFull ? 'disk' : 'unavailable'));
  });

  const note = (error: unknown): void => health.note(error);
  return {
    async fetch(request, client = ''): Promise<Response> {
      const response = await app.fetch(request, { client });
      for (const [name, value] of Object.entries(HEADERS)) response.headers.set(name, value);
      return response;
    },
    sweep: (signal) => sweep(places, tickets, note, signal).catch(note),
    isHealthy: () => health.works(),
  };
}
