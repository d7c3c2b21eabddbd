import { CatalogException } from '../../i18n/exception.ts';
import { ListingError } from '../errors.ts';
import { formatTable } from '../table.ts';
import { translate } from '../terminal.ts';
import type { AccountName, Refusal } from './source.ts';
import { codeTexts } from './texts.ts';

/** More would push the reason off the screen. */
const MOST_CANDIDATES = 20;

const { compare } = new Intl.Collator(undefined, { numeric: true });

/** A line for each account, in alphabetical order. */
export function formatNames(names: readonly AccountName[], env: NodeJS.ProcessEnv): string {
  const rows = names.map(({ issuer, name }) =>
    issuer ? [issuer, name] : [name || translate(codeTexts.noName(), env)],
  );
  return formatTable(rows.sort((a, b) => compare(a.join('\n'), b.join('\n'))));
}

export function refusalError({ refusal, candidates }: Refusal, env: NodeJS.ProcessEnv): Error {
  if (candidates.length === 0) return new CatalogException(refusal);
  const lines = formatNames(candidates.slice(0, MOST_CANDIDATES), env).split('\n');
  const count = candidates.length - MOST_CANDIDATES;
  if (count > 0) lines.push(translate(codeTexts.more({ count }), env));
  return new ListingError(refusal, lines.map((line) => `  ${line}`).join('\n'));
}
