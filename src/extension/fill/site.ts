import type { Account } from '../../account/account.ts';
import { hostOf } from '../../account/websites.ts';

/** Tells a tab's document from any other that the tab shows later. */
interface DocumentMark {
  /** Absent in Firefox. */
  readonly id: string | undefined;
  readonly timeOrigin: number;
}

/** What the tab showed when the user clicked. */
export interface Site {
  readonly tabId: number;
  readonly origin: string;
  /** As an account's Websites have it. */
  readonly host: string;
  /** HTTPS, or `localhost` and its subdomains. */
  readonly isSecure: boolean;
  /** A promise, so that a busy page cannot hold up the pop-up. */
  readonly document: Promise<DocumentMark | undefined>;
}

/** `undefined` for a page that the browser keeps extensions out of. */
async function markDocument(tabId: number): Promise<DocumentMark | undefined> {
  const [top] = await chrome.scripting
    .executeScript({
      target: { tabId },
      injectImmediately: true,
      func: () => performance.timeOrigin,
    })
    .catch(() => []);
  return top?.result ? { id: top.documentId, timeOrigin: top.result } : undefined;
}

/** Call it as the pop-up opens: it notes the document. `undefined` unless that is a web page. */
export async function activeSite(): Promise<Site | undefined> {
  const [tab] = await chrome.tabs.query({ active: true, currentWindow: true });
  if (tab?.id === undefined || !tab.url || !/^https?:/.test(tab.url)) return undefined;
  const { origin, protocol } = new URL(tab.url);
  const host = hostOf(origin);
  if (!host) return undefined;
  const isSecure = protocol === 'https:' || /(^|\.)localhost$/.test(host);
  return { tabId: tab.id, origin, host, isSecure, document: markDocument(tab.id) };
}

/** Whether the account's code may be filled without a question. */
export const fits = (account: Pick<Account, 'websites'>, site: Site): boolean =>
  site.isSecure && account.websites.includes(site.host);

/** Whether the tab has left the document of the click. */
export async function hasMoved(site: Site): Promise<boolean> {
  const then = await site.document;
  const now = await markDocument(site.tabId);
  // The address is hidden once the tab has left the origin.
  const tab = await chrome.tabs.get(site.tabId).catch(() => undefined);
  const isSameOrigin = tab?.url !== undefined && new URL(tab.url).origin === site.origin;
  return !isSameOrigin || now?.id !== then?.id || now?.timeOrigin !== then?.timeOrigin;
}
