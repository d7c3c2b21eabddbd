import type { Connection } from '../connection.ts';
import { syncErrors } from '../errors.ts';
import { withWait } from '../folder.ts';
import type { Answer } from '../http.ts';
import { parseHttpDate } from '../http-failure.ts';
import { Repository } from '../repository.ts';

/** What GitHub asks for when a rate limit names no time. */
const SHORTEST_WAIT_MS = 60_000;

/** A rate limit comes as 403 as well as 429. */
function explainRateLimit({ status, headers, text }: Answer): Error | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const asked = Number(headers.get('Retry-After'));
  if (asked > 0) return withWait(syncErrors.busy(), asked * 1000);
  if (headers.get('X-RateLimit-Remaining') === '0') {
    const now = parseHttpDate(headers.get('Date')) ?? Date.now();
    const left = Number(headers.get('X-RateLimit-Reset')) * 1000 - now;
    return withWait(syncErrors.busy(), Math.max(left || 0, SHORTEST_WAIT_MS));
  }
  const isLimited = status === 429 || /rate limit/i.test(text);
  return isLimited ? withWait(syncErrors.busy(), SHORTEST_WAIT_MS) : undefined;
}

/** A private repository on github.com, by a personal access token. */
export class GitHubFolder extends Repository {
  constructor({ address, password }: Connection, signal: AbortSignal) {
    super(
      {
        api: `https://api.github.com/repos${new URL(address).pathname}`,
        authorization: `Bearer ${password}`,
        // The JSON form leaves out the content of a file over 1 MB.
        raw: { path: 'contents', type: 'application/vnd.github.raw+json' },
        createMethod: 'PUT',
        needsCors: false,
        longestListing: 1_000,
        explain: explainRateLimit,
      },
      signal,
    );
  }
}
