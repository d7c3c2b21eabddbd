import { useEffect, useState } from 'react';
import { copyErrors } from './texts.ts';
import { showProblem } from './toast.ts';

const FEEDBACK_MS = 1_600;

async function writeClipboard(code: string | Promise<string>, view: Window): Promise<void> {
  const { navigator } = view;
  if (typeof code === 'string') return navigator.clipboard.writeText(code);
  if (typeof ClipboardItem === 'undefined') return navigator.clipboard.writeText(await code);
  // Safari copies only during the tap itself, but accepts a promise of the text.
  const blob = code.then((text) => new Blob([text], { type: 'text/plain' }));
  blob.catch(() => undefined);
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
}

/** The older way, which some browsers still allow when they refuse the clipboard API. */
function copyByCommand(text: string, { document }: Window): boolean {
  let copied = false;
  function supply(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    copied = true;
  }
  document.addEventListener('copy', supply);
  document.execCommand?.('copy');
  document.removeEventListener('copy', supply);
  return copied;
}

/** Whether a copy has just succeeded, and the function to call straight from the tap in `view`. */
export function useCopy(
  view: Window = window,
): [boolean, (code: string | Promise<string>) => void] {
  const [copies, setCopies] = useState(0);
  useEffect(() => {
    if (copies === 0) return;
    const timer = view.setTimeout(() => setCopies(0), FEEDBACK_MS);
    return () => view.clearTimeout(timer);
  }, [copies, view]);

  async function copy(code: string | Promise<string>): Promise<void> {
    const [made, written] = await Promise.allSettled([code, writeClipboard(code, view)]);
    if (made.status === 'rejected') showProblem(made.reason);
    else if (written.status === 'rejected' && !copyByCommand(made.value, view))
      showProblem(copyErrors.refused());
    else setCopies((count) => count + 1);
  }
  return [copies > 0, copy];
}
