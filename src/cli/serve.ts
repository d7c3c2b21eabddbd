import { CatalogException } from '../i18n/exception.ts';
import { resolveMessage } from '../i18n/message.ts';
import { cliErrors } from './errors.ts';
import { startStaticServer } from './static-server.ts';
import { cliTexts } from './texts.ts';

// Browsers keep a vault per port, so this never changes, and no other port is tried when it is
// busy. It is also no common development port, where other projects' pages could read the storage.
const DEFAULT_PORT = 6238;

export function parsePort(setting: string | undefined): number {
  const text = setting?.trim();
  if (!text) return DEFAULT_PORT;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw cliErrors.invalid_port({ port: text.replace(/\p{C}/gu, '?') });
}

function terminalLocale(env: NodeJS.ProcessEnv): string | undefined {
  return (env.LC_ALL || env.LC_MESSAGES || env.LANG)?.split('.')[0];
}

/** Serves `root` until the process ends and prints where, or prints why not. Returns an exit code. */
export async function serve(root: string, env: NodeJS.ProcessEnv): Promise<number> {
  const locale = terminalLocale(env);
  try {
    const { url } = await startStaticServer({ root, port: parsePort(env.PORT) });
    console.log(resolveMessage(cliTexts.serving({ url }), locale));
    return 0;
  } catch (error) {
    if (!(error instanceof CatalogException)) throw error;
    console.error(resolveMessage(error, locale));
    return 1;
  }
}
