// Reaching the site's storage, and the requests that need no place. docs/protocols.md has the protocol.
import type { StoreErrors } from '../folder.ts';
import { type Answer, Http, type Request } from '../http.ts';
import { explainRefusal } from '../http-failure.ts';
import { siteErrors } from './errors.ts';
import type { Site } from './keys.ts';

export const SITE_ERRORS: StoreErrors = {
  credential: siteErrors.blocked,
  missing: siteErrors.gone,
  forbidden: siteErrors.gone,
  full: siteErrors.quota,
  redirect: siteErrors.gone,
  cors: siteErrors.gone,
  unexpected: siteErrors.gone,
};

const REFUSALS = new Map<string | null, () => Error>([
  ['invitation', siteErrors.invitation],
  ['taken', siteErrors.taken],
  ['too-large', siteErrors.too_large],
  ['too-many-places', siteErrors.too_many_places],
  ['unavailable', siteErrors.unavailable],
  ['quota', siteErrors.quota],
  ['closed', siteErrors.closed],
  ['disk', siteErrors.disk],
]);

/** A static host's or a login page's answer must never read as an empty place. */
const isFromStorage = ({ headers }: Answer): boolean => headers.has('Tumbler-Protocol');

function explain(answer: Answer, { method }: Request): Error | undefined {
  const { status, headers } = answer;
  const refusal = REFUSALS.get(headers.get('Tumbler-Refusal'));
  if (refusal) return refusal();
  if (status === 404 && method === 'GET' && isFromStorage(answer)) return undefined;
  // The rest come from a proxy.
  if (status === 413) return siteErrors.too_large();
  return status >= 500 ? siteErrors.unavailable() : explainRefusal(SITE_ERRORS, method, answer);
}

interface SiteRequest {
  readonly method: string;
  /** Relative to the storage's address. */
  readonly path: string;
  readonly headers?: Record<string, string>;
  readonly body?: string;
}

/** Resolves for a success, and for a missing file. */
export type AskSite = (request: SiteRequest) => Promise<Answer>;

export function openSite({ address, invitation }: Site, signal: AbortSignal): AskSite {
  const origins = [new URL(address).origin];
  const service = { origins, errors: SITE_ERRORS, ignoresRefusalBodies: true, explain };
  const http = new Http(service, signal);
  const invited = invitation && { 'Tumbler-Invitation': encodeURIComponent(invitation) };
  return async ({ path, headers, ...request }) => {
    const url = address + path;
    const answer = await http.send({ ...request, url, headers: { ...headers, ...invited } });
    if (!isFromStorage(answer)) throw siteErrors.gone();
    return answer;
  };
}

/** Throws the refusal that a new place would get. */
export async function checkAdmission(site: Site, signal: AbortSignal): Promise<void> {
  await openSite(site, signal)({ method: 'GET', path: 'admission' });
}

interface FoundTicket {
  readonly sealed: string;
  /** Unix milliseconds. */
  readonly retiredAt?: number;
}

export async function readTicket(
  site: Site,
  id: string,
  signal: AbortSignal,
): Promise<FoundTicket | undefined> {
  const request = { method: 'GET', path: 'ticket', headers: { 'Tumbler-Ticket': id } };
  const { ok, text, headers } = await openSite(site, signal)(request);
  if (!ok) return undefined;
  return { sealed: text, retiredAt: Number(headers.get('Tumbler-Retired')) || undefined };
}
