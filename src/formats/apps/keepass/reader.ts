import { encodeHex } from '../../../crypto/bytes.ts';
import type { Reader, Source } from '../../reader.ts';

/** KeePass 1, the previews of KeePass 2, and KDBX. */
const isDatabase = ({ bytes }: Source): boolean =>
  /^03d9a29a6[567]fb4bb5$/.test(encodeHex(bytes.subarray(0, 8)));

const isXml = ({ text = '' }: Source): boolean =>
  /^\s*(?:<[?!][^>]*>\s*)*<KeePassFile[\s>]/.test(text.slice(0, 2000));

async function isSheet({ text = '', json }: Source): Promise<boolean> {
  if (json !== undefined || !/otp.?(?:secret|seed)/i.test(text.slice(0, 20_000))) return false;
  const { findSheetHeader } = await import('./sheet.ts');
  return findSheetHeader(text) !== undefined;
}

/** KeePass's databases and XML exports, and CSV files with its field names as columns. */
export const keePassReader: Reader = {
  app: 'KeePass',
  recognises: (source) => isDatabase(source) || isXml(source) || isSheet(source),
  async read(source, unlocker) {
    const { bytes, text = '' } = source;
    if (isDatabase(source)) return (await import('./kdbx.ts')).readKdbx(bytes, unlocker);
    if (isXml(source)) return (await import('./document.ts')).readXml(text);
    return (await import('./sheet.ts')).readSheet(text);
  },
};
