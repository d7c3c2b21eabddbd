import { MAX_FILE_BYTES } from '../formats/limits.ts';
import { SHARE_TARGET, type ShareOutcome } from './share.ts';

/** The page asks as soon as it starts, without waiting for the unlock. */
const HOLD_MS = 120_000;

/** In the service worker's memory and nowhere else: a share is a secret in clear. */
const held = new Map<string, { outcome: ShareOutcome; forget(): void }>();

async function readShare({ body, headers }: Request): Promise<ShareOutcome> {
  let size = 0;
  // Counted on the way in, so that a video shared by mistake is never held whole.
  const capped = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream): void {
      size += chunk.length;
      if (size > MAX_FILE_BYTES) stream.terminate();
      else stream.enqueue(chunk);
    },
  });
  const form = await new Response(body?.pipeThrough(capped), { headers })
    .formData()
    .catch(() => undefined);
  if (size > MAX_FILE_BYTES) return 'too_large';
  if (!form) return 'lost';

  const { text, url, files } = SHARE_TARGET.fields;
  const textOf = (name: string): string => {
    const value = form.get(name);
    return typeof value === 'string' ? value.trim() : '';
  };
  return {
    text: textOf(text),
    url: textOf(url),
    // A form with no file sends a nameless, empty one.
    files: form
      .getAll(files)
      .filter((file) => file instanceof File)
      .filter((file) => file.name !== '' || file.size > 0),
  };
}

/** `released` settles once the share has been collected or given up. */
export async function holdShare(
  request: Request,
): Promise<{ ticket: string; released: Promise<void> }> {
  const outcome = await readShare(request);
  const ticket = crypto.randomUUID();
  const released = new Promise<void>((resolve) => {
    const timer = setTimeout(forget, HOLD_MS);
    function forget(): void {
      clearTimeout(timer);
      held.delete(ticket);
      resolve();
    }
    held.set(ticket, { outcome, forget });
  });
  return { ticket, released };
}

export function releaseShare(ticket: string): ShareOutcome {
  const share = held.get(ticket);
  share?.forget();
  return share?.outcome ?? 'lost';
}
