// Reads one file past each limit, and prints how and how soon each was refused. Run it in a small heap.
import { encodeUtf8 } from '../src/crypto/bytes.ts';
import { deriveHere } from '../src/crypto/derive.ts';
import { LIMITS, MAX_FILE_BYTES } from '../src/formats/limits.ts';
import { readFile } from '../src/formats/read-file.ts';

const LINK = 'otpauth://totp/a?secret=JBSWY3DPEHPK3PXP\n';
const ID = 'a'.repeat(32);
const SLOT = `{"type":"passphrase","id":"${ID}","wrappedKey":""}`;

/** As many as fit the largest file. */
const filled = (piece: string): string => piece.repeat((MAX_FILE_BYTES - 1000) / piece.length);

const FILES: Record<string, () => string> = {
  size: () => ' '.repeat(MAX_FILE_BYTES + 1),
  nesting: () => filled('['),
  values: () => `[${filled('{},')}{}]`,
  links: () => filled(LINK),
  'links on one line': () => filled(LINK.replace('\n', ' ')),
  'links, one too many': () => LINK.repeat(LIMITS.entries + 1),
  'CSV rows': () => `name,login_username,login_totp\n${filled('a,b,c\n')}`,
  'XML elements': () => `<map><string name="tokenOrder"></string>${filled('<string/>')}</map>`,
  'JSON entries': () =>
    `{"version":1,"header":{"slots":null},"db":{"version":3,"entries":[${'{},'.repeat(900_000)}{}]}}`,
  'backup records': () =>
    `{"format":"tumbler-backup","version":1,"vaultId":"${ID}","keyId":"${ID}","slots":[${SLOT}],"records":[${'{},'.repeat(900_000)}{}]}`,
};

export interface Refusal {
  readonly file: string;
  readonly key: string;
  readonly ms: number;
}

const refusals: Refusal[] = [];
for (const [file, make] of Object.entries(FILES)) {
  const bytes = encodeUtf8(make());
  const start = performance.now();
  const key = await readFile(bytes, { derive: deriveHere }).then(
    () => Promise.reject(new Error(`Accepted: ${file}`)),
    (error) => error.key,
  );
  refusals.push({ file, key, ms: performance.now() - start });
}
console.log(JSON.stringify(refusals));
