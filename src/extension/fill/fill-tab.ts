import type { FillOutcome, Finding, PageFiller, Request } from './page/filler.ts';
// Vite bundles a worker's entry into one file of its own, which is what injecting needs too.
import pageScript from './page/main.ts?worker&url';
import { hasMoved, type Site } from './site.ts';

/** Runs in the tab's isolated world, and so can use nothing from this module. */
function callFiller(request: Request, code: string | null): unknown {
  const filler: PageFiller | undefined = Reflect.get(globalThis, Symbol.for('tumbler.filler'));
  return code === null ? filler?.find(request) : filler?.fill(request, code);
}

/**
 * Fills the site's code field. `code` is called only once a field for `length` characters is found.
 *
 * - `no field`: there is none, or it did not take the code.
 * - `moved`: the tab, or the field's frame, shows another document than before.
 * - `refused`: the page is sandboxed, or the focus is in a foreign or sandboxed frame.
 */
export async function fillTab(
  site: Site,
  length: number,
  code: () => Promise<string>,
): Promise<FillOutcome> {
  const explainFailure = async (): Promise<FillOutcome> =>
    (await hasMoved(site)) ? 'moved' : 'no field';
  const mark = await site.document;
  if (!mark) return explainFailure();
  const request: Request = { origin: site.origin, timeOrigin: mark.timeOrigin, length };
  const where = {
    target: { tabId: site.tabId, ...(mark.id && { documentIds: [mark.id] }) },
    injectImmediately: true,
  };
  const call = <Answer>(given: string | null): Promise<Answer | undefined> =>
    chrome.scripting.executeScript({ ...where, func: callFiller, args: [request, given] }).then(
      ([top]) => top?.result as Answer | undefined,
      () => undefined,
    );

  // A document in the back-forward cache keeps its id, and would not answer until it is shown again.
  if (await hasMoved(site)) return 'moved';
  const files = [new URL(pageScript, location.href).pathname];
  const find = (): Promise<Finding | undefined> => call(null);
  // The script stays in the document, and its top-level names can be declared only once.
  const found =
    (await find()) ?? (await chrome.scripting.executeScript({ ...where, files }).then(find, find));
  if (found !== 'found') return found ?? explainFailure();
  const given = await code();
  if (await hasMoved(site)) return 'moved';
  return (await call<FillOutcome>(given)) ?? explainFailure();
}
