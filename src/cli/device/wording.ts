import { isError } from '../../i18n/app-catalog.ts';
import { siteErrors } from '../../sync/site/errors.ts';
import { vaultErrors } from '../../vault/errors.ts';
import { homeErrors, joinErrors } from './errors.ts';
import { vaultFolder } from './home.ts';

const OVERTAKEN = [vaultErrors.erased, vaultErrors.locked, vaultErrors.already_exists];

/** The same error, unless the core's words for it speak of tabs, pages or screens. */
export function forTerminal(error: unknown, env: NodeJS.ProcessEnv): unknown {
  if (OVERTAKEN.some((one) => isError(error, one))) return homeErrors.gone();
  if (isError(error, vaultErrors.newer)) return homeErrors.newer();
  if (isError(error, vaultErrors.unreadable))
    return homeErrors.damaged({ folder: vaultFolder(env) });
  if (isError(error, siteErrors.keeps_none))
    return joinErrors.keeps_none(error.params as { host: string });
  return error;
}
