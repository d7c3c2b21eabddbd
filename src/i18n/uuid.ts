/** A version 7 UUID (RFC 9562): milliseconds first, so that ids sort by time. */
export function uuidV7(unixMs: number): string {
  const time = unixMs.toString(16).padStart(12, '0');
  // Not crypto.randomUUID: it is missing on pages that are not served over HTTPS.
  const random = '7xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (slot) => {
    const [byte = 0] = crypto.getRandomValues(new Uint8Array(1));
    return (slot === 'x' ? byte & 15 : (byte & 3) | 8).toString(16);
  });
  return `${time.slice(0, 8)}-${time.slice(8)}-${random}`;
}
