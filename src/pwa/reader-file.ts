export const READER_NAME = 'tumbler-reader.html';
/** In the reader's head, and in no other page of the site. */
export const READER_MARK = '<meta name="application-name" content="tumbler-reader">';

let fetched: File | undefined;

/** The one-file reader, from this site. Rejects when the host sends anything else, or only a part. */
export async function fetchReader(): Promise<File> {
  if (fetched) return fetched;
  const response = await fetch(`./${READER_NAME}`);
  const file = new File([await response.arrayBuffer()], READER_NAME, { type: 'text/html' });
  const text = await file.text();
  // Many hosts answer for a missing file with another page and status 200.
  if (!response.ok || !text.includes(READER_MARK) || !text.trimEnd().endsWith('</html>'))
    throw new DOMException('', 'NotFoundError');
  fetched = file;
  return file;
}
