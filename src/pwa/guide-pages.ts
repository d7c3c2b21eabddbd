// Some hosts rewrite the links in pages, which would fail their hashes and so the whole install.
// The guide is therefore stored as one file of data, and the service worker makes its pages from that.
export const GUIDE_PAGES = 'guide/pages.json';

/** The name of the guide's page at that address, which a host may have given without `.html`. */
export const guidePageAt = (address: string, scope: string): string | undefined =>
  address.startsWith(scope)
    ? /^guide\/([\w-]+)(?:\.html)?(?:[?#]|$)/.exec(address.slice(scope.length))?.[1]
    : undefined;

export async function guidePageIn(file: Response, name: string): Promise<Response | undefined> {
  const pages: Record<string, unknown> = await file.json();
  const page = pages[name];
  if (typeof page !== 'string') return undefined;
  return new Response(page, { headers: { 'Content-Type': 'text/html; charset=utf-8' } });
}
