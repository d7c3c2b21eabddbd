// The real storage server, in memory, which the app reaches through a stubbed `fetch`.
import { createHash } from 'node:crypto';

export const SITE = { address: 'https://site.example.com/storage/' };
export const HOUR = 3_600_000;

export class Host {
  now = 1e12;
  /** Rises whenever a restore might give something else. */
  version = 0;
  /** How often it has been wiped or rolled back. */
  losses = 0;
  /** What it held before each change. */
  past = [];
  /** The ids of the tickets that it was asked to retire. */
  retired = new Set();

  constructor({ MemoryObjects, createStorageApp }) {
    this.objects = new MemoryObjects();
    const limits = { newPlacesPerDay: Number.POSITIVE_INFINITY };
    this.server = createStorageApp({ objects: this.objects, now: () => this.now, limits });
  }

  answer(url, { method, headers, body }) {
    if (method !== 'GET') {
      this.version++;
      this.past.push(this.objects.snapshot());
    }
    if (method === 'DELETE' && url.endsWith('/ticket')) this.retired.add(headers['Tumbler-Ticket']);
    return this.server.fetch(new Request(url, { method, headers, body }));
  }

  /** Whether that ticket leads to a place with a live file, by the server's own records. */
  hasFileFor(ticketId) {
    const hash = createHash('sha256').update(ticketId).digest('hex');
    return [...this.objects.snapshot()]
      .filter(([path]) => path.endsWith('/index'))
      .map(([, bytes]) => JSON.parse(new TextDecoder().decode(bytes)))
      .filter(({ tickets }) => tickets.some((ticket) => ticket.hash === hash))
      .some(({ versions }) => versions.some(({ replacedAt }) => replacedAt === undefined));
  }

  async passTime(ms) {
    this.now += ms;
    this.version++;
    await this.server.sweep();
  }

  goBackTo(snapshot) {
    this.objects.restore(snapshot);
    this.version++;
    this.losses++;
  }

  becomeCopyOf({ objects, now }) {
    this.objects.restore(objects.snapshot());
    Object.assign(this, { now, past: [] });
  }
}

/** Sends the requests of `task` to `answer`. The app's probe after a failure finds no network. */
export async function withNetwork(answer, task) {
  const { fetch } = globalThis;
  globalThis.fetch = async (url, init) => {
    if (init.method === 'HEAD' || !url.startsWith(SITE.address)) throw new TypeError('offline');
    return answer(url, init);
  };
  try {
    return await task();
  } finally {
    globalThis.fetch = fetch;
  }
}
