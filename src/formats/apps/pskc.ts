import { type LooseEntry, readEntries } from '../entries.ts';
import type { Element } from '../markup.ts';
import type { Reader } from '../reader.ts';
import { pskcErrors } from './errors.ts';
import { base64Part } from './sealed-parts.ts';

const ROOT = /<(?:[\w.-]+:)?KeyContainer[\s>]/;

/** By names without their namespace's prefix, which each file chooses for itself. */
const allAt = (parent: Element | undefined, ...path: string[]): Element[] =>
  path.reduce(
    (elements, name) =>
      elements
        .flatMap(({ children }) => children)
        .filter((child) => typeof child !== 'string')
        .filter((child) => child.name.replace(/^.*:/, '') === name),
    parent ? [parent] : [],
  );

const textAt = (parent: Element | undefined, ...path: string[]): string =>
  (allAt(parent, ...path)[0]?.children ?? [])
    .filter((child) => typeof child === 'string')
    .join('')
    .trim();

function labelsOf(keyPackage: Element): string[] {
  const text = (...path: string[]): string => textAt(keyPackage, ...path);
  const name =
    text('Key', 'FriendlyName') || text('Key', 'UserId') || text('DeviceInfo', 'SerialNo');
  return [text('Key', 'Issuer'), name];
}

const isEncrypted = (keyPackage: Element): boolean =>
  allAt(keyPackage, 'Key', 'Data').some(({ children }) =>
    children.some((item) => typeof item !== 'string' && allAt(item, 'EncryptedValue').length > 0),
  );

function toEntry(keyPackage: Element): LooseEntry | undefined {
  const [key] = allAt(keyPackage, 'Key');
  const kind = /[:#](\w+)$/.exec(key?.attributes.Algorithm ?? '')?.[1]?.toLowerCase();
  // A token's PIN travels as a key of its own.
  if (kind === 'pin') return undefined;
  if (isEncrypted(keyPackage)) throw pskcErrors.encrypted();
  const value = (name: string): string => textAt(key, 'Data', name, 'PlainValue');
  const response = allAt(key, 'AlgorithmParameters', 'ResponseFormat')[0]?.attributes ?? {};
  const isDecimal =
    (response.Encoding ?? 'DECIMAL') === 'DECIMAL' && !/true|1/.test(response.CheckDigits ?? '');
  const hasOwnClock = Number(value('Time')) !== 0 || Number(value('TimeDrift')) !== 0;
  if (!isDecimal || !(kind === 'hotp' || (kind === 'totp' && !hasOwnClock)))
    throw pskcErrors.unsupported();
  const [issuer, name] = labelsOf(keyPackage);
  return {
    type: kind,
    issuer,
    name,
    secret: base64Part(value('Secret')),
    algorithm: textAt(key, 'AlgorithmParameters', 'Suite'),
    digits: response.Length,
    period: value('TimeInterval'),
    counter: value('Counter'),
  };
}

/** The key container of RFC 6030, in which hardware tokens' keys are delivered. */
export const pskcReader: Reader = {
  app: 'PSKC',
  recognises: ({ text = '' }) => /^\s*</.test(text) && ROOT.test(text.slice(0, 5000)),
  async read({ text = '' }) {
    const { parseMarkup } = await import('../markup.ts');
    const packages = allAt(parseMarkup(text, 'xml'), 'KeyContainer', 'KeyPackage');
    const result = readEntries('pskc', packages, { read: toEntry, labels: labelsOf });
    if (result.accounts.length === 0 && packages.some(isEncrypted)) throw pskcErrors.encrypted();
    return result;
  },
};
