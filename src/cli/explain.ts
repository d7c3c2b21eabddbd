import { CatalogException } from '../i18n/exception.ts';
import { mapParameters } from '../i18n/locale-file.ts';
import { isUsageError, ListingError } from './errors.ts';
import { quotable, translate } from './terminal.ts';
import { cliTexts } from './texts.ts';

export const showHelp = (env: NodeJS.ProcessEnv): void =>
  console.log(translate(cliTexts.help(), env));

/** Returns the exit code: 1 after a failure, 2 after wrong usage. */
export function showFailure(error: unknown, env: NodeJS.ProcessEnv): number {
  if (!(error instanceof CatalogException)) throw error;
  const message = mapParameters(error, (value) =>
    typeof value === 'string' ? quotable(value) : value,
  );
  console.error(translate(message, env));
  if (error instanceof ListingError) console.error(error.listing);
  if (!isUsageError(error)) return 1;
  console.error(translate(cliTexts.usageHint(), env));
  return 2;
}
